summary: Floorboards, decking and painted boards
layers: [grime, scratches]
programs:
  floor: |
    wood = #a8763f in [#a8763f, #c49c66, #74482a, #8f5632, #b8a080, #553a28];
    rows = 7 in [4, 11] by 1;
    aspect = 6 in [4, 11];
    turn = 0 in [0, 2] by 2;
    gap = 0.03 in [0.018, 0.05];
    tones = 0.14 in [0.06, 0.24];
    rings = 60 in [35, 90];
    figure = 0.2 in [0.08, 0.35];
    ringing = 0.32 in [0.18, 0.5];
    fibres = 0.26 in [0.14, 0.42];
    polish = 0.45 in [0.3, 0.65];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    sway = FractalNoise(8, 0.3, 4, 0, 2);
    fibre = FractalNoise(70, 0.9, 22, 0, 3);
    face = Shade(0.2, 0.6, sway, Shade(tones, 0.4, CellShade(1), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, 0, 106), Solid(wood, polish))));
    face = Shade(ringing, 0.6, WoodRings(rings, 0, figure, 0.7, sway), face);
    face = Bumps(0.03, fibre, Shade(fibres, 0.4, fibre, face));
    Lit(0.7, 0.5, Lay(gap, 0.08, 0.3, 0.12, Turned(turn, Bricks(rows, aspect, 5, 0.6, 0, 0, seed)), face, Solid(#2c1e14, 1)))
  weathered: |
    wood = #8a7a66 in [#8a7a66, #86847e, #7a5c3e, #9c8460, #5e4e40];
    rows = 6 in [4, 9] by 1;
    turn = 2 in [0, 2] by 2;
    uneven = 0.25 in [0, 0.6];
    gap = 0.06 in [0.035, 0.1];
    tones = 0.14 in [0.07, 0.22];
    rings = 55 in [35, 80];
    figure = 0.22 in [0.1, 0.36];
    fibres = 0.48 in [0.3, 0.7];
    knots = 0.35 in [0.1, 0.6];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    knot = Inlay(Chips(11, 1.6, 1, knots, 0.7, 1, 7), CellEdge(0.7));
    sway = FractalNoise(8, 0.35, 4, 0, 2);
    fibre = FractalNoise(50, 0.92, 20, 0, 3);
    ring = WoodRings(rings, 0, figure, 0.8, sway);
    face = Shade(0.25, 0.3, sway, Shade(tones, 0.3, CellShade(1), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, 0, 106), Solid(wood, 0.9))));
    face = Bumps(0.1, ring, Shade(0.35, 0.3, ring, face));
    face = Stain(#33241a, 0.7, 0.5, 1, knot, Bumps(0.12, fibre, Shade(fibres, 0.2, fibre, face)));
    face = Stain(#241c16, 0.75, 0.18, 0.08, Invert(fibre), face);
    boards = Roughen(0.05, FractalNoise(9, 0.7, 1, 0, 4), Turned(turn, Bricks(rows, 9, 5, 0, uneven, 0.08, seed)));
    Lit(0.8, 0.6, Lay(gap, 0.14, 0.45, 0.25, boards, face, Solid(#241c16, 1)))
  painted: |
    paint = #5f8f92 in [#5f8f92, #dcd8cc, #96382c, #c9a424, #56784a, #47648c];
    wood = #857460 in [#857460, #6e5a44, #7c7a72];
    rows = 5 in [4, 9] by 1;
    turn = 2 in [0, 2] by 2;
    gap = 0.035 in [0.02, 0.07];
    cover = 0.68 in [0.56, 0.85];
    softness = 0.08 in [0.03, 0.45];
    tones = 0.06 in [0.02, 0.12];
    fibres = 0.18 in [0.08, 0.3];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    fibre = FractalNoise(60, 0.9, 18, 0, 3);
    ring = WoodRings(50, 0, 0.22, 0.8, FractalNoise(8, 0.35, 4, 0, 2));
    bare = Bumps(0.06, ring, Shade(0.4, 0.3, ring, Shade(0.5, 0.2, fibre, Solid(wood, 0.9))));
    coat = Shade(0.1, 0.2, ring, Shade(fibres, 0.3, fibre, Shade(tones, 0.2, CellShade(1), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, 0, 106), Solid(paint, 0.55)))));
    face = Layer(cover, softness, 0, 0.025, FractalNoise(16, 0.88, 4, 0, 4), coat, bare);
    Lit(0.8, 0.6, Lay(gap, 0.1, 0.4, 0.2, Turned(turn, Bricks(rows, 9, 5, 0, 0.1, 0, seed)), face, Solid(#28221c, 1)))
  siding: |
    wood = #a8743c in [#a8743c, #8c8478, #5c4030, #c4a470, #8c4430];
    rows = 8 in [5, 14] by 1;
    turn = 0 in [0, 2] by 2;
    gap = 0.07 in [0.04, 0.14];
    tones = 0.1 in [0.04, 0.2];
    ringing = 0.22 in [0.1, 0.36];
    knots = 0.2 in [0.05, 0.35];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    knot = Inlay(Chips(10, 1.6, 1, knots, 0.7, 1, 7), CellEdge(0.7));
    sway = FractalNoise(8, 0.35, 5, 0, 2);
    face = Shade(0.2, 0.5, sway, Shade(tones, 0.4, CellShade(1), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, 0, 106), Solid(wood, 0.6))));
    face = Shade(ringing, 0.6, WoodRings(60, 0, 0.2, 0.8, sway), Shade(0.25, 0.4, FractalNoise(70, 0.9, 22, 0, 3), face));
    Lit(0.8, 0.5, Lay(gap, 0.18, 0.4, 0.05, Turned(turn, Bricks(rows, 99, 0, 0, 0, 0, seed)), Stain(#40240f, 0.7, 0.5, 1, knot, face), Solid(#241a12, 1)))
  reclaimed: |
    wood = #94704a in [#94704a, #b89868, #6c4c34, #8c8478];
    other = #7c7a74 in [#7c7a74, #d4ccbc, #4c7478, #402c20, #8c4834];
    rows = 9 in [6, 13] by 1;
    aspect = 5 in [3.5, 8];
    turn = 0 in [0, 2] by 1;
    mixing = 0.35 in [0.22, 0.5];
    tones = 0.24 in [0.16, 0.34];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    fibre = FractalNoise(50, 0.92, 16, 0, 3);
    face = Stain(other, 0.85, mixing, 0.3, SoftMatte(UniformColor(gray40), CellShade(2), fibre), Shade(tones, 0.4, CellShade(1), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, 0, 106), Solid(wood, 0.8))));
    face = Shade(0.3, 0.3, WoodRings(55, 0, 0.22, 0.8, FractalNoise(8, 0.35, 4, 0, 2)), Bumps(0.08, fibre, Shade(0.4, 0.2, fibre, face)));
    Lit(0.8, 0.5, Lay(0.04, 0.1, 0.35, 0.4, Turned(turn, Bricks(rows, aspect, 5, 0.8, 0.5, 0, seed)), face, Solid(#241c16, 1)))
  panelled: |
    paint = #d8d4c8 in [#d8d4c8, #58987c, #9c3830, #5c7c98, #b89450, #4c3c34];
    seam = #58544c in [#58544c, #244434, #401814, #243440, #544020, #1c1614];
    rows = 6 in [3, 14] by 1;
    turn = 2 in [0, 2] by 2;
    gap = 0.03 in [0.012, 0.07];
    bevel = 0.08 in [0.03, 0.2];
    tones = 0.03 in [0.01, 0.08];
    graining = 0.05 in [0.02, 0.12];
    seed = 1 in [1, 99] by 1;

    fibre = FractalNoise(50, 0.8, 14, 0, 3);
    ring = WoodRings(50, 0, 0.22, 0.8, FractalNoise(8, 0.35, 4, 0, 2));
    coat = Shade(0.06, 0, FractalNoise(6, 0.8, 2, 0, 4), Shade(tones, 0, CellShade(1), Solid(paint, 0.5)));
    face = Bumps(0.03, ring, Bumps(0.03, fibre, Shade(graining, 0, fibre, coat)));
    boards = Roughen(0.03, FractalNoise(8, 0.7, 1, 0, 5), Turned(turn, Bricks(rows, 99, 0, 0, 0.12, 0, seed)));
    Lit(0.7, 0.3, Lay(gap, bevel, 0.3, 0.15, boards, face, Solid(seam, 1)))
