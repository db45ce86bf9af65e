summary: Figured rugs and tapestry, with medallions, borders, zigzags or flowers
programs:
  medallions: |
    ground = #9c3028 in [#9c3028, #c8a868, #303c5c, #b86034, #5c6844];
    dark = #2c2838 in [#2c2838, #6c3020, #1c1c28, #40281c, #28301e];
    light = #d8c498 in [#d8c498, #e0d4b0, #c0a878, #dcc080, #c8bc90];
    count = 2 in [1, 4] by 1;
    medium = 6 in [4, 9] by 1;
    small = 16 in [12, 24] by 4;
    turn = 1 in [0, 1] by 1;
    rounding = 0.5 in [0, 1];
    darks = 0.3 in [0.2, 0.42];
    lights = 0.25 in [0.14, 0.36];
    seed = 1 in [1, 99] by 1;

    large = Inlay(Turned(turn, Bricks(count, 1, 0, 0, 0, rounding, 1)), CellEdge(1));
    motifs = Tint(Gray(0.4), Inlay(Bricks(medium, 1, 0, 0, 0, 1, 1), CellEdge(1)));
    figure = Add(Add(large, motifs), Tint(Gray(0.22), Inlay(Turned(1, Bricks(small, 1, 0, 0, 0, 0.5, 1)), CellEdge(1))));
    bands = Ramp(figure, 0.1, black, 0.25, white, 0.4, black, 0.55, white, 0.7, black, 0.9, white, 1.1, black);
    knots = FractalNoise(140, 0.9, 1, 0, seed);
    wool = Stain(light, 0.9, lights, 0.1, Invert(bands), Stain(dark, 0.9, darks, 0.1, bands, Solid(ground, 1)));
    Lit(0.2, 0.1, Bumps(0.25, knots, Shade(0.3, 0.1, knots, Shade(0.12, 0.2, FractalNoise(6, 0.8, 2, 0, seed), wool))))
  bordered: |
    ground = #9c3028 in [#9c3028, #c8a868, #303c5c, #b86034, #5c6844];
    dark = #2c2838 in [#2c2838, #6c3020, #1c1c28, #40281c, #28301e];
    light = #d8c498 in [#d8c498, #e0d4b0, #c0a878, #dcc080, #c8bc90];
    medium = 7 in [5, 11] by 1;
    small = 22 in [16, 30] by 2;
    medallion = 0.5 in [0.2, 0.9];
    darks = 0.3 in [0.2, 0.42];
    lights = 0.22 in [0.12, 0.34];
    seed = 1 in [1, 99] by 1;

    figure = Add(Tint(Gray(medallion), Inlay(Bricks(1, 1, 0, 0, 0, 1, 1), CellEdge(1))), Tint(Gray(0.4), Inlay(Bricks(medium, 1, 0, 0, 0, 1, 1), CellEdge(1))));
    figure = Add(figure, Tint(Gray(0.25), Inlay(Turned(1, Bricks(small, 1, 0, 0, 0, 0.6, 1)), CellEdge(1))));
    frame = Ramp(Inlay(Bricks(1, 1, 0, 0, 0, 0, 1), CellEdge(1)), 0.02, white, 0.04, black, 0.06, Gray(0.5), 0.2, Gray(0.5), 0.22, black, 0.25, white, 0.29, Gray(0.5));
    bands = Add(Ramp(figure, 0.1, black, 0.3, white, 0.5, black, 0.7, white, 0.9, black, 1.1, white), Subtract(Add(frame, frame), UniformColor(white)));
    knots = FractalNoise(140, 0.9, 1, 0, seed);
    wool = Stain(light, 0.9, lights, 0.1, Invert(bands), Stain(dark, 0.9, darks, 0.1, bands, Solid(ground, 1)));
    Lit(0.2, 0.1, Bumps(0.25, knots, Shade(0.3, 0.1, knots, Shade(0.12, 0.2, FractalNoise(6, 0.8, 2, 0, seed), wool))))
  all_over: |
    ground = #9c3028 in [#9c3028, #c8a868, #303c5c, #b86034, #5c6844];
    dark = #2c2838 in [#2c2838, #6c3020, #1c1c28, #40281c, #28301e];
    light = #d8c498 in [#d8c498, #e0d4b0, #c0a878, #dcc080, #c8bc90];
    rows = 6 in [4, 10] by 2;
    bond = 1 in [0, 1] by 1;
    petals = 30 in [18, 42] by 6;
    rounding = 0.8 in [0.3, 1];
    darks = 0.3 in [0.2, 0.42];
    lights = 0.22 in [0.12, 0.34];
    seed = 1 in [1, 99] by 1;

    motif = Inlay(Bricks(rows, 1, bond, 0, 0, rounding, 1), CellEdge(1));
    figure = Add(motif, Tint(Gray(0.3), Inlay(Bricks(petals, 1, 0, 0, 0, 1, 1), CellEdge(1))));
    bands = Ramp(figure, 0.1, Gray(0.5), 0.3, white, 0.5, black, 0.75, white, 1, black);
    knots = FractalNoise(140, 0.9, 1, 0, seed);
    wool = Stain(light, 0.9, lights, 0.1, Invert(bands), Stain(dark, 0.9, darks, 0.1, bands, Solid(ground, 1)));
    Lit(0.2, 0.1, Bumps(0.25, knots, Shade(0.3, 0.1, knots, Shade(0.12, 0.2, FractalNoise(6, 0.8, 2, 0, seed), wool))))
  kilim: |
    ground = #9c3028 in [#9c3028, #c8a868, #303c5c, #b86034, #5c6844];
    dark = #2c2838 in [#2c2838, #6c3020, #1c1c28, #40281c, #28301e];
    light = #d8c498 in [#d8c498, #e0d4b0, #c0a878, #dcc080, #c8bc90];
    rows = 4 in [3, 7] by 1;
    teeth = 6 in [4, 10] by 1;
    zigzag = 0.5 in [0.3, 0.8];
    darks = 0.3 in [0.2, 0.42];
    lights = 0.22 in [0.12, 0.34];
    seed = 1 in [1, 99] by 1;

    figure = Add(Inlay(Bricks(rows, 99, 0, 0, 0, 0, 1), CellWidth()), Tint(Gray(zigzag), Inlay(Turned(2, Bricks(teeth, 99, 0, 0, 0, 0, 1)), CellWidth())));
    bands = Ramp(figure, 0.15, black, 0.35, white, 0.55, black, 0.8, white, 1.05, black, 1.35, white);
    knots = FractalNoise(110, 0.9, 5, 0, seed);
    wool = Stain(light, 0.9, lights, 0.1, Invert(bands), Stain(dark, 0.9, darks, 0.1, bands, Solid(ground, 1)));
    Lit(0.2, 0.1, Bumps(0.25, knots, Shade(0.3, 0.1, knots, Shade(0.12, 0.2, FractalNoise(6, 0.8, 2, 0, seed), wool))))
  floral: |
    ground = #30282c in [#30282c, #d8ccb0, #7c2824, #2c3858, #c0a060];
    leaf = #7c8450 in [#7c8450, #6c8060, #b88c48, #88a0a0, #6c4c2c];
    bloom = #d8b068 in [#d8b068, #b84c50, #e0d0a8, #d8d4c0, #8c2c24];
    count = 7 in [4, 11];
    leaves = 0.9 in [0.6, 1];
    blooms = 0.6 in [0.35, 0.9];
    seed = 1 in [1, 99] by 1;

    knots = FractalNoise(140, 0.9, 1, 0, 102);
    vines = Stain(leaf, 0.9, 0.45, 0.15, Veins(0.16, count, 0.1, 1, 0, seed), Solid(ground, 1));
    rings = Ramp(CellLength(), 0.14, white, 0.17, black, 0.3, black, 0.33, white, 0.7, white, 0.73, black, 0.8, black, 0.83, white);
    sprigs = Stain(leaf, 1, 0.5, 0.2, Inlay(Leaves(count, 3, 2, leaves, 0, 1, 0.6, seed), Ramp(CellWidth(), 0.1, black, 0.25, white)), vines);
    cloth = Stain(bloom, 1, 0.5, 0.2, Inlay(Blossoms(count, 2, blooms, 0.7, 7, 0.4, seed), rings), sprigs);
    Lit(0.2, 0.1, Bumps(0.2, knots, Shade(0.25, 0.1, knots, cloth)))
