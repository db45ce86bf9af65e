summary: One sheet of timber, from straight grained to knotty, weathered and burred, or the end of a log
layers: [scratches]
programs:
  flat_sawn: |
    wood = #b07f4a in [#b07f4a, #d2b07c, #5a3a24, #8c4e2c, #c29458, #7a5c40, #42291a];
    angle = 1.571 in [0, 1.571] by 1.571;
    rings = 22 in [12, 36];
    figure = 0.6 in [0.3, 0.95];
    sway_scale = 4 in [3, 6];
    sway_stretch = 4 in [3, 6];
    ringing = 0.42 in [0.25, 0.65];
    fibres = 0.3 in [0.16, 0.48];
    clouding = 0.2 in [0.08, 0.35];
    polish = 0.45 in [0.25, 0.7];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    sway = FractalNoise(sway_scale, 0.32, sway_stretch, angle, seed);
    fibre = FractalNoise(90, 0.9, 18, angle, 3);
    ring = WoodRings(rings, angle, figure, 0.75, Add(sway, Tint(Gray(0.025), fibre)));
    timber = Shade(clouding, 0.6, FractalNoise(8, 0.6, 7, angle, 2), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, angle, 106), Solid(wood, polish)));
    timber = Bumps(0.04, ring, Shade(ringing, 0.65, ring, timber));
    Lit(0.4, 0, Bumps(0.08, fibre, Shade(fibres, 0.5, fibre, timber)))
  straight: |
    wood = #a87a48 in [#a87a48, #cfae7e, #63402a, #8a4a2e, #9c8468, #c08a4a];
    angle = 0 in [0, 1.571] by 1.571;
    rings = 44 in [26, 70];
    figure = 0.13 in [0.06, 0.25];
    banding = 0.34 in [0.18, 0.55];
    ringing = 0.28 in [0.14, 0.45];
    pores = 0.35 in [0.15, 0.6];
    polish = 0.5 in [0.3, 0.75];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    sway = FractalNoise(4, 0.38, 2.2, angle, seed);
    pore = FractalNoise(190, 0.6, 12, angle, 3);
    bands = FractalNoise(11, 0.85, 11, angle, seed);
    timber = Bumps(0.06, bands, Shade(banding, 0.6, bands, Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, angle, 106), Solid(wood, polish))));
    timber = Shade(ringing, 0.6, WoodRings(rings, angle, figure, 0.7, sway), timber);
    Lit(0.4, 0, Bumps(0.06, pore, Shade(pores, 0.5, pore, timber)))
  knotty: |
    wood = #d0a868 in [#d0a868, #c08a4c, #dcc090, #a06c3c, #8a7458];
    knot = #5c3418 in [#5c3418, #6e3c1c, #43291a];
    angle = 1.571 in [0, 1.571] by 1.571;
    rings = 26 in [16, 38];
    figure = 0.3 in [0.2, 0.45];
    knots = 0.3 in [0.2, 0.45];
    ringing = 0.4 in [0.26, 0.55];
    fibres = 0.2 in [0.12, 0.32];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    heart = Inlay(Leaves(2, 2.6, 1, knots, angle, 0, 0, seed), Multiply(CellEdge(1), CellEdge(1)));
    fibre = FractalNoise(90, 0.9, 18, angle, 3);
    ring = WoodRings(rings, angle, figure, 0.8, Add(FractalNoise(4, 0.3, 3, angle, seed), Tint(Gray(0.6), heart)));
    timber = Shade(ringing, 0.8, ring, Shade(0.16, 0.7, FractalNoise(7, 0.6, 6, angle, 2), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, angle, 106), Solid(wood, 0.55))));
    timber = Stain(knot, 0.8, 0.5, 0.45, heart, timber);
    Lit(0.4, 0, Bumps(0.06, fibre, Shade(fibres, 0.5, fibre, timber)))
  weathered: |
    wood = #8c8478 in [#8c8478, #6c5844, #b0a898, #44362c, #a08458];
    angle = 0 in [0, 1.571] by 1.571;
    rings = 36 in [22, 54];
    figure = 0.25 in [0.12, 0.45];
    fibres = 0.45 in [0.3, 0.62];
    splits = 0.27 in [0.22, 0.32];
    mottling = 0.24 in [0.08, 0.3];
    seed = 1 in [1, 99] by 1;

    fibre = FractalNoise(50, 0.92, 16, angle, 102);
    ring = WoodRings(rings, angle, figure, 0.8, Add(FractalNoise(4, 0.35, 3, angle, seed), Tint(Gray(0.04), fibre)));
    timber = Bumps(0.1, ring, Shade(0.3, 0.2, ring, Shade(0.3, 0.3, FractalNoise(6, 0.8, 3, angle, seed), Shade(mottling, 0.3, FractalNoise(13, 0.88, 1.3, angle, 106), Solid(wood, 0.9)))));
    timber = Stain(#201a14, 0.85, splits, 0.06, FractalNoise(44, 0.5, 18, angle, seed), Shade(fibres, 0.2, fibre, timber));
    Lit(0.6, 0.2, Bumps(0.12, fibre, timber))
  burr: |
    wood = #9c6434 in [#9c6434, #d0a868, #5c3420, #8c482c];
    scale = 4 in [3, 5];
    stretch = 2 in [1.5, 2.8];
    angle = 0 in [0, 1.571] by 1.571;
    figure = 1.2 in [0.9, 1.6];
    ringing = 0.4 in [0.28, 0.55];
    polish = 0.25 in [0.15, 0.4];
    seed = 1 in [1, 99] by 1;

    sway = FractalNoise(scale, 0.38, stretch, angle, seed);
    pore = FractalNoise(120, 0.8, 5, angle, 102);
    timber = Shade(ringing, 0.7, WoodRings(14, angle, figure, 0.75, sway), Shade(0.35, 0.7, sway, Solid(wood, polish)));
    Lit(0.3, 0, Bumps(0.04, pore, Shade(0.25, 0.5, pore, timber)))
  end_grain: |
    wood = #c8a070 in [#c8a070, #d8b890, #9c7040, #8c8070, #b87848];
    rings = 4 in [3, 6] by 1;
    sway = 0.07 in [0.03, 0.12];
    ringing = 0.36 in [0.22, 0.55];
    clouding = 0.25 in [0.12, 0.4];
    cracks = 0.12 in [0.03, 0.25];
    seed = 1 in [1, 99] by 1;

    across = Inlay(Bricks(1, 1, 0, 0, 0, 0, 1), CellWidth());
    down = Inlay(Turned(2, Bricks(1, 1, 0, 0, 0, 0, 1)), CellWidth());
    radius = Gamma(0.5, Tint(Gray(0.5), Add(Multiply(across, across), Multiply(down, down))));
    ring = WoodRings(rings, 0, 10, 0.7, Add(radius, Tint(Gray(sway), FractalNoise(3, 0.45, 1, 0, seed))));
    cut = FractalNoise(110, 0.9, 2.5, 0.5, 102);
    timber = Shade(ringing, 0.6, ring, Shade(clouding, 0.6, FractalNoise(5, 0.75, 1, 0, seed), Solid(wood, 0.8)));
    timber = Stain(#3a2818, 0.7, cracks, 0.2, Veins(0.05, 2, 0.45, 1, 0, seed), timber);
    Lit(0.4, 0, Bumps(0.05, ring, Bumps(0.1, cut, Shade(0.25, 0.3, cut, timber))))
