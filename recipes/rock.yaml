summary: Cliffs and boulders, fractured, layered or weathered
layers: [moss, lichen, grime]
programs:
  fractured: |
    stone = #8c8a84 in [#8c8a84, #a08c70, #68686a, #987a68, #b0aca0];
    tinge = #8c7c64 in [#8c7c64, #5a5650, #b8ae98, #a8aaa8];
    angle = 1.1 in [0.2, 2.9];
    count = 5 in [4, 7];
    stretch = 1.9 in [1.3, 2.8];
    faulting = 1.1 in [0.7, 1.5];
    facets = 0.16 in [0.1, 0.24];
    crags = 0.2 in [0.12, 0.3];
    mottling = 0.3 in [0.2, 0.45];
    tinting = 0.4 in [0.1, 0.7];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(7, 0.92, 1.5, angle, 2);
    shards = Inlay(Chips(7, 2, 4, 1, 0.6, 0, 5), Multiply(CellEdge(0.7), CellShade(0)));
    face = Bumps(facets, CellEdge(1), Shade(0.07, 0, CellShade(1), Solid(stone, 0.85)));
    blocks = Roughen(0.07, mottle, Wobble(0.35, 5, 0.45, seed, Stones(count, stretch, angle, 1, 0, seed)));
    cliff = Lay(0, 0.12, 0.16, faulting, blocks, Bumps(facets, shards, face), Solid(#3a3834, 1));
    cliff = Stain(tinge, tinting, 0.42, 0.4, mottle, Shade(mottling, 0, mottle, cliff));
    Lit(5, 0.5, Bumps(crags, RidgedNoise(7, 0.52, 1.6, angle, 3), cliff))
  layered: |
    stone = #9c8468 in [#9c8468, #7c7a76, #a87858, #b4a48a, #626264, #989a98];
    tinge = #c0ac8c in [#c0ac8c, #9c927e, #7c5644, #8c7458, #8c8068, #5c5e5e];
    angle = 0.1 in [-0.5, 0.5];
    count = 9 in [7, 13];
    stretch = 4 in [3, 5.5];
    ledges = 1.3 in [0.9, 1.8];
    crags = 0.28 in [0.2, 0.4];
    mottling = 0.3 in [0.2, 0.45];
    tinting = 0.45 in [0.2, 0.75];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(10, 0.92, 1.6, angle, 2);
    laminae = FractalNoise(22, 0.6, 5, 0, 4);
    face = Stain(tinge, tinting, 0.4, 0.6, CellShade(1), Bumps(0.05, laminae, Solid(stone, 0.9)));
    beds = Roughen(0.22, mottle, Wobble(0.3, 5, 0.5, seed, Stones(count, stretch, angle, 0.9, 0, seed)));
    cliff = Lay(0, 0.5, 0.17, ledges, beds, face, Shade(0.3, 0, UniformColor(black), Solid(stone, 1)));
    Lit(4, 0.55, Bumps(crags, RidgedNoise(6, 0.55, 1.3, angle, 3), Shade(mottling, 0.1, mottle, cliff)))
  weathered: |
    stone = #88847c in [#88847c, #9c8c74, #5c5a58, #aaa498, #8a6c5a];
    tinge = #8c7452 in [#8c7452, #55524a, #b0aa98, #a4a6a4];
    angle = 0.4 in [0, 3.14];
    scale = 4 in [3, 7];
    stretch = 1.3 in [1, 2];
    lumps = 0.55 in [0.4, 0.75];
    crags = 0.35 in [0.24, 0.48];
    mottling = 0.45 in [0.3, 0.65];
    tinting = 0.45 in [0.15, 0.75];
    seed = 1 in [1, 99] by 1;

    crag = FractalNoise(7, 0.6, stretch, angle, 102);
    mottle = FractalNoise(9, 0.95, 1.2, angle, 103);
    lump = Displace(0.1, crag, FractalNoise(6, 0.55, 1, 0, 104), CellularNoise(scale, 0.45, stretch, angle, seed));
    boulder = Stain(tinge, tinting, 0.42, 0.4, crag, Shade(mottling, 0, mottle, Solid(stone, 0.9)));
    Lit(3, 0.5, Bumps(crags, crag, Bumps(lumps, lump, Bumps(0.02, mottle, boulder))))
  mossy: |
    stone = #94928c in [#94928c, #6c6c6a, #a89c84];
    moss = #607838 in [#607838, #485c30, #747c40];
    angle = 0.3 in [0, 3.14];
    scale = 7 in [5, 11];
    cover = 0.47 in [0.4, 0.53];
    crags = 0.4 in [0.28, 0.55];
    mottling = 0.4 in [0.28, 0.55];
    seed = 1 in [1, 99] by 1;

    crag = FractalNoise(9, 0.6, 1.6, angle, 102);
    lump = Displace(0.08, crag, FractalNoise(8, 0.55, 1, 0, 104), CellularNoise(8, 0.45, 1.7, angle, seed));
    cliff = Bumps(crags, lump, Bumps(0.2, crag, Shade(0.35, 0, lump, Shade(mottling, 0, FractalNoise(12, 0.95, 1.5, angle, 103), Solid(stone, 0.9)))));
    tufts = FractalNoise(30, 0.9, 1, 0, 105);
    Lit(2.6, 0.6, Layer(cover, 0.06, 0.1, 0.06, FractalNoise(scale, 0.72, 1.2, angle, seed), Bumps(0.08, tufts, Shade(0.6, 0.3, tufts, Solid(moss, 1))), cliff))
  foliated: |
    stone = #787c80 in [#787c80, #a89478, #48484c, #9ca098, #94705c];
    tinge = #a09478 in [#a09478, #7c5c44, #74706c, #5c6458, #c0a888];
    angle = 0.6 in [0, 3.14];
    scale = 6 in [4, 9];
    stretch = 2.6 in [2, 3.6];
    ledges = 0.4 in [0.3, 0.52];
    mottling = 0.4 in [0.26, 0.56];
    seed = 1 in [1, 99] by 1;

    sheets = FractalNoise(scale, 0.6, stretch, angle, seed);
    steps = Ramp(sheets, 0.28, black, 0.34, gray30, 0.44, gray30, 0.5, gray65, 0.6, gray65, 0.66, white);
    mottle = FractalNoise(12, 0.9, 1.4, angle, 102);
    cliff = Stain(tinge, 0.6, 0.42, 0.4, FractalNoise(5, 0.8, 1.5, angle, 103), Shade(mottling, 0, mottle, Shade(0.12, 0, steps, Solid(stone, 0.75))));
    Lit(2.4, 0.4, Bumps(0.3, RidgedNoise(5, 0.55, 1.5, angle, 104), Bumps(ledges, steps, Bumps(0.025, mottle, cliff))))
  fissured: |
    stone = #b09878 in [#b09878, #847c74, #9c7458, #5c5c60, #c4bca8, #8c8e8c];
    tinge = #8c6848 in [#8c6848, #a88c68, #5c5048, #a0a09c];
    angle = 0.2 in [0, 3.14];
    count = 7 in [4, 11];
    stretch = 2.2 in [1.3, 3.5];
    fissures = 0.22 in [0.14, 0.32];
    mottling = 0.4 in [0.26, 0.56];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(12, 0.92, 1.8, angle, 102);
    crag = FractalNoise(6, 0.62, 1.5, angle, seed);
    whole = Inlay(Roughen(0.35, FractalNoise(6, 0.6, 1, 0, 103), Wobble(0.45, 8, 0.55, seed, Stones(count, stretch, angle, 1, 0, seed))), CellEdge(0.16));
    cliff = Shade(0.3, 0.2, Ramp(whole, 0, black, 0.7, gray50), Stain(tinge, 0.6, 0.42, 0.4, crag, Shade(mottling, 0.1, mottle, Solid(stone, 0.9))));
    Lit(2.6, 0.4, Bumps(fissures, Multiply(whole, crag), Bumps(0.4, crag, Bumps(0.05, mottle, cliff))))
  craggy: |
    stone = #8c8e8a in [#8c8e8a, #5c6058, #a89478, #747880, #8c7060];
    tinge = #5c5e5a in [#5c5e5a, #949c8c, #7c6448, #a8a8a0, #b09c84];
    angle = 0.5 in [0, 3.14];
    count = 4 in [3, 6];
    stretch = 3 in [2.2, 4.2];
    facets = 0.3 in [0.2, 0.42];
    tones = 0.22 in [0.12, 0.32];
    crevices = 0.6 in [0.35, 0.85];
    mottling = 0.34 in [0.22, 0.5];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(12, 0.9, 1.8, angle, 102);
    slabs = Wobble(0.35, 12, 0.6, 3, Leaves(count, stretch, 7, 0.8, angle, 0.2, 0, seed));
    lots = Inlay(slabs, Ramp(CellShade(1), 0, gray40, 1, white));
    ledges = Inlay(slabs, Multiply(CellEdge(0.35), CellLength()));
    whole = Inlay(Roughen(0.26, FractalNoise(7, 0.6, 1, 0, 103), Wobble(0.3, 9, 0.6, 4, Stones(8, stretch, angle, 1, 0, seed))), CellEdge(0.1));
    cliff = Stain(tinge, 0.6, 0.42, 0.4, FractalNoise(5, 0.75, 1.5, angle, seed), Shade(tones, 0, lots, Solid(stone, 0.85)));
    cliff = Stain(#1c1c1a, crevices, 0.5, 1, Invert(whole), Shade(mottling, 0, mottle, cliff));
    Lit(1.6, 0.2, Bumps(0.1, mottle, Bumps(facets, ledges, Bumps(0.5, RidgedNoise(4, 0.45, 1.4, angle, 104), Bumps(0.12, whole, cliff)))))
  jointed: |
    stone = #94887c in [#94887c, #b89c90, #6c6e70, #b0aca0, #7c6450];
    tinge = #a87c54 in [#a87c54, #d0c4bc, #94928a, #84786c, #a08c74];
    angle = 0.2 in [0, 3.14];
    count = 2.2 in [1.6, 3.2];
    density = 0.16 in [0.08, 0.3];
    crevices = 0.7 in [0.45, 0.9];
    steps = 0.25 in [0.14, 0.4];
    mottling = 0.4 in [0.26, 0.56];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(12, 0.92, 1.4, angle, 102);
    crag = FractalNoise(5, 0.65, 1.4, angle, seed);
    along = Inlay(Roughen(0.9, mottle, Wobble(0.12, 14, 0.7, 3, Strands(count, 45, 7, density, angle, 0.3, 0.3, seed))), CellEdge(0.7));
    slabs = Roughen(0.14, mottle, Wobble(0.2, 12, 0.65, 4, Stones(7, 1.8, angle, 1, 0, seed)));
    cracks = Max(along, Invert(Inlay(slabs, CellEdge(0.08))));
    cliff = Shade(mottling, 0.1, mottle, Stain(tinge, 0.6, 0.42, 0.4, crag, Solid(stone, 0.9)));
    cliff = Bumps(steps, Inlay(slabs, Multiply(CellEdge(0.5), CellShade(1))), Stain(#201c1a, crevices, 0.5, 1, cracks, cliff));
    Lit(1.8, 0.3, Bumps(-0.08, cracks, Bumps(0.4, crag, Bumps(0.06, mottle, cliff))))
