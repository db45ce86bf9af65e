summary: Steel, aluminium, brass and copper, brushed one way, in sheets and grilles
layers: [scratches]
programs:
  sheet: |
    metal = #b0b3b6 in [#b0b3b6, #74787e, #b8a878, #949ca6, #4c5056, #ac8470];
    angle = 0 in [0, 1.57] by 0.785;
    fineness = 170 in [90, 260];
    length = 70 in [35, 140];
    brushing = 0.22 in [0.13, 0.34];
    banding = 0.05 in [0.02, 0.1];
    waviness = 0.7 in [0.4, 1];
    polish = 0.32 in [0.22, 0.45];
    seed = 1 in [1, 99] by 1;

    lines = FractalNoise(fineness, 1, length, angle, seed);
    sheet = Shade(banding, 0, FractalNoise(7, 0.8, 7, angle, seed), Metal(1, Solid(metal, polish)));
    sheet = Bumps(waviness, FractalNoise(3, 0.1, 3, 0.5, seed), Scuff(0.3, lines, Shade(brushing, 0, lines, sheet)));
    Lit(6, 0, Bumps(0.001, lines, sheet))
  panels: |
    metal = #b0b3b6 in [#b0b3b6, #74787e, #949ca6, #4c5056, #c8c8c4, #b4a888];
    aspect = 1 in [1, 2] by 1;
    bond = 0 in [0, 1] by 1;
    turn = 0 in [0, 2] by 2;
    brushing = 0.22 in [0.14, 0.32];
    tones = 0.07 in [0.03, 0.12];
    seed = 1 in [1, 99] by 1;

    lines = FractalNoise(170, 1, 70, 0, 2);
    face = Shade(tones, 0, CellShade(1), Metal(1, Solid(metal, 0.3)));
    face = Bumps(0.6, FractalNoise(4, 0.1, 3, 0.9, 3), face);
    face = Bumps(0.001, lines, Scuff(0.3, lines, Shade(brushing, 0, lines, face)));
    Lit(5, 0, Lay(0.012, 0.035, 0.04, 0.05, Turned(turn, Bricks(2, aspect, bond, 0, 0, 0.03, seed)), face, Solid(#2c2e30, 0.8)))
  chequered: |
    metal = #b0b3b6 in [#b0b3b6, #74787e, #949ca6, #4c5056, #c8c8c4];
    count = 4 in [2, 4] by 2;
    brushing = 0.26 in [0.18, 0.36];
    sheen = 0.06 in [0.03, 0.1];
    seed = 1 in [1, 99] by 1;

    lines = FractalNoise(150, 1, 60, 0, 2);
    face = Shade(sheen, 0, CellWidth(), Shade(0.07, 0, CellShade(1), Metal(1, Solid(metal, 0.3))));
    face = Bumps(0.001, lines, Scuff(0.3, lines, Shade(brushing, 0, lines, face)));
    plates = Lay(0, 0.03, 0.02, 0.05, Basket(count, 1, 0, seed), face, Solid(metal, 0.5));
    Lit(6, 0, Bumps(0.9, FractalNoise(3, 0.1, 3, 0.5, seed), plates))
  strips: |
    metal = #b0b3b6 in [#b0b3b6, #74787e, #949ca6, #4c5056, #c8c8c4];
    rows = 6 in [3, 10] by 1;
    turn = 0 in [0, 2] by 2;
    bevel = 0.2 in [0.08, 0.5];
    brushing = 0.24 in [0.16, 0.34];
    seed = 1 in [1, 99] by 1;

    lines = FractalNoise(170, 1, 80, 0, 2);
    face = Bumps(0.5, FractalNoise(4, 0.1, 3, 1.1, 3), Shade(0.06, 0, CellShade(1), Metal(1, Solid(metal, 0.3))));
    face = Bumps(0.001, lines, Scuff(0.3, lines, Shade(brushing, 0, lines, face)));
    Lit(5, 0, Lay(0.03, bevel, 0.06, 0, Turned(turn, Bricks(rows, 99, 0, 0, 0, 0, seed)), face, Solid(#2c2e30, 0.8)))
  perforated: |
    metal = #b0b3b6 in [#b0b3b6, #74787e, #b8a878, #949ca6, #4c5056, #ac8470];
    angle = 0 in [0, 1.571] by 1.571;
    count = 12 in [6, 22] by 2;
    web = 0.55 in [0.45, 0.7];
    brushing = 0.24 in [0.16, 0.34];
    seed = 1 in [1, 99] by 1;

    lines = FractalNoise(170, 1, 70, angle, seed);
    sheet = Scuff(0.3, lines, Shade(brushing, 0, lines, Shade(0.3, 0, FractalNoise(3, 0.1, 3, 0.6, seed), Metal(1, Solid(metal, 0.3)))));
    holes = Inlay(Bricks(count, 1, 1, 0, 0, 1, 1), CellEdge(1));
    Lit(0.5, 0, Layer(web, 0.12, 0, 0.3, Invert(holes), Bumps(0.004, lines, sheet), Solid(#1c1d20, 0.9)))
  grille: |
    metal = #94989c in [#94989c, #6c7074, #a89870, #50545a, #8c6c54];
    behind = #1c1d20 in [#1c1d20, #34302c, #282c30];
    count = 12 in [6, 24] by 1;
    turn = 0 in [0, 1] by 1;
    web = 0.3 in [0.16, 0.5];
    rounding = 0.15 in [0, 0.5];
    tarnish = 0.3 in [0.15, 0.5];
    seed = 1 in [1, 99] by 1;

    grit = FractalNoise(90, 0.9, 1, 0, 102);
    bars = Scuff(0.4, grit, Shade(0.2, 0, grit, Shade(tarnish, 0.4, FractalNoise(6, 0.8, 1, 0, seed), Metal(1, Solid(metal, 0.4)))));
    holes = Inlay(Turned(turn, Bricks(count, 1, 0, 0, 0, rounding, 1)), CellEdge(1));
    Lit(0.6, 0.1, Layer(web, 0.14, 0, 0.4, Invert(holes), Bumps(0.01, grit, bars), Shade(0.3, 0, grit, Solid(behind, 0.9))))
