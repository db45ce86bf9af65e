summary: Corroded steel, in patches, in scale or in sheets
layers: [grime, scratches]
programs:
  patches: |
    steel = #5a5a5c in [#5a5a5c, #423c3a, #7c8084, #4c5860, #66605a];
    rust = #7e4220 in [#7e4220, #6a3418, #8c4a22];
    bloom = #b4682a in [#b4682a, #a8521c, #c0803c];
    scale = 5 in [3, 8];
    cover = 0.56 in [0.48, 0.68];
    softness = 0.12 in [0.05, 0.25];
    blooming = 0.7 in [0.4, 0.9];
    pitting = 0.12 in [0.03, 0.2];
    seed = 1 in [1, 99] by 1;

    spread = FractalNoise(scale, 0.85, 1, 0, seed);
    pits = FractalNoise(60, 0.9, 1, 0, 102);
    tones = FractalNoise(9, 0.85, 1, 0, 103);
    plate = Stain(rust, 0.5, 0.58, 0.4, spread, Shade(0.25, 0, tones, Shade(0.15, 0, pits, Metal(1, Solid(steel, 0.45)))));
    crust = Stain(#36221a, 0.7, 0.3, 0.3, spread, Stain(bloom, blooming, 0.45, 0.4, tones, Solid(rust, 0.95)));
    Lit(0.5, 0, Layer(cover, softness, 0, 0.03, spread, Bumps(pitting, pits, Shade(0.45, 0, pits, crust)), plate))
  scale: |
    rust = #84441f in [#84441f, #6e3a22, #96501e, #7a4830, #5c3424, #a06030];
    bloom = #bc7030 in [#bc7030, #b05a1e, #c48c48];
    old = #40281e in [#40281e, #33262a, #50301e];
    scale = 7 in [4, 12];
    stretch = 1 in [1, 4];
    flakes = 10 in [5, 20];
    flaking = 0.44 in [0.34, 0.54];
    pitting = 0.13 in [0.07, 0.2];
    seed = 1 in [1, 99] by 1;

    pits = FractalNoise(70, 0.85, 1, 0, 102);
    tones = FractalNoise(scale, 0.9, stretch, 1.571, seed);
    fresh = Stain(bloom, 0.85, 0.46, 0.45, tones, Solid(rust, 0.95));
    flake = Stain(rust, 0.8, 0.45, 0.5, tones, Solid(old, 0.75));
    plate = Layer(flaking, 0.06, 0, 0.05, FractalNoise(flakes, 0.8, 1, 0, seed), flake, fresh);
    Lit(0.6, 0, Bumps(pitting, pits, Shade(0.45, 0, pits, plate)))
  sheets: |
    steel = #86827c in [#86827c, #6c7478, #9a9890, #5c5650, #8c7868];
    rust = #8c4a26 in [#8c4a26, #743e22, #9c5c2c, #a04c34];
    old = #3c2620 in [#3c2620, #4a2c1c];
    rows = 2 in [1, 4] by 1;
    aspect = 1 in [0.4, 1.6];
    bond = 0 in [0, 5] by 5;
    cover = 0.55 in [0.47, 0.65];
    streaks = 9 in [6, 16];
    pitting = 0.12 in [0.05, 0.22];
    seed = 1 in [1, 99] by 1;

    runs = FractalNoise(streaks, 0.85, 3.5, 1.571, 2);
    pits = FractalNoise(80, 0.85, 1.5, 1.571, 3);
    crust = Stain(old, 0.8, 0.4, 0.35, FractalNoise(16, 0.85, 4, 1.571, 4), Shade(0.25, -0.2, runs, Solid(rust, 0.95)));
    face = Layer(cover, 0.3, 0, 0.02, runs, crust, Metal(1, Solid(steel, 0.5)));
    face = Stain(old, 0.6, 0.4, 0.9, Invert(CellEdge(0.25)), Bumps(pitting, pits, Shade(0.4, 0, pits, face)));
    Lit(0.6, 0.5, Lay(0.008, 0.03, 0.2, 0.5, Bricks(rows, aspect, bond, 0.3, 0, 0, seed), face, Solid(old, 1)))
  streaked: |
    steel = #b8b4a8 in [#b8b4a8, #5c7c88, #70747a, #68805c, #c4a848];
    rust = #8c4820 in [#8c4820, #743818, #a05c28];
    scale = 16 in [10, 26];
    running = 0.55 in [0.46, 0.64];
    cover = 0.43 in [0.38, 0.5];
    seed = 1 in [1, 99] by 1;

    runs = FractalNoise(scale, 0.8, 9, 1.571, seed);
    pits = FractalNoise(50, 0.9, 1, 0, 102);
    plate = Stain(rust, 0.9, running, 0.4, runs, Shade(0.15, 0, pits, Solid(steel, 0.5)));
    crust = Bumps(0.1, pits, Shade(0.6, -0.3, pits, Shade(0.2, 0, UniformColor(black), Solid(rust, 0.95))));
    Lit(0.6, 0, Layer(cover, 0.04, 0, 0.02, SoftMatte(UniformColor(gray60), runs, FractalNoise(9, 0.8, 1.3, 1.571, 103)), crust, plate))
  corrugated: |
    steel = #94989a in [#94989a, #687c84, #b0aca0, #5c5854];
    rust = #8c4a26 in [#8c4a26, #68341c, #a8602c];
    ribs = 10 in [6, 16] by 1;
    turn = 2 in [0, 2] by 2;
    cover = 0.55 in [0.45, 0.68];
    seed = 1 in [1, 99] by 1;

    waves = Inlay(Turned(turn, Bricks(ribs, 99, 0, 0, 0, 0, 1)), Ramp(CellWidth(), 0, white, 0.2, gray90, 0.4, gray65, 0.6, gray35, 0.8, gray10, 1, black));
    pits = FractalNoise(40, 0.9, 1.5, 1.571, 102);
    sheet = Layer(cover, 0.2, 0, 0.005, FractalNoise(9, 0.85, 2, 1.571, seed), Shade(0.45, 0, pits, Solid(rust, 0.95)), Shade(0.2, 0, pits, Metal(1, Solid(steel, 0.5))));
    Lit(2, 0.5, Bumps(0.6, waves, Bumps(0.03, pits, sheet)))
  pitted: |
    steel = #6c6a68 in [#6c6a68, #9a9a98, #44403e, #7c6450];
    rust = #9c5424 in [#9c5424, #b06c2c, #803c1c];
    count = 14 in [8, 24];
    density = 0.6 in [0.4, 0.9];
    bleeding = 0.5 in [0.42, 0.6];
    seed = 1 in [1, 99] by 1;

    pits = FractalNoise(50, 0.85, 1, 0, 102);
    spots = Inlay(Roughen(0.9, pits, Chips(count, 1.15, 3, density, 0.9, 0.9, seed)), Ramp(CellEdge(0.8), 0, gray30, 1, white));
    plate = Stain(rust, 0.8, bleeding, 0.45, FractalNoise(6, 0.88, 1, 0, seed), Metal(1, Solid(steel, 0.45)));
    plate = Layer(0.75, 0.3, 0, 0.02, spots, Stain(#38221a, 0.85, 0.4, 0.5, spots, Solid(rust, 0.95)), plate);
    Lit(0.6, 0, Bumps(0.08, pits, Bumps(-0.1, spots, Shade(0.4, 0, pits, plate))))
  ribbed: |
    paint = #5c84a0 in [#5c84a0, #a83c3c, #8c9088, #58785c, #c4bca4];
    rust = #6c5440 in [#6c5440, #7c7c80, #7c4828, #6c4428, #8c5830];
    ribs = 16 in [8, 26] by 1;
    turn = 2 in [0, 2] by 2;
    cover = 0.41 in [0.34, 0.5];
    shading = 0.08 in [0.03, 0.16];
    height = 0.3 in [0.15, 0.5];
    seed = 1 in [1, 99] by 1;

    wave = Ramp(CellWidth(), 0, white, 0.3, gray90, 0.7, gray10, 1, black);
    pits = FractalNoise(60, 0.9, 2, 0, 102);
    coat = Shade(0.1, 0, FractalNoise(20, 0.8, 6, 0, 103), Shade(shading, 0, wave, Solid(paint, 0.5)));
    sheet = Layer(cover, 0.1, 0.15, 0.01, FractalNoise(40, 0.8, 5, 0, seed), Shade(0.6, 0, pits, Solid(rust, 0.95)), Bumps(height, wave, coat));
    Lit(0.6, 0, Shade(0.12, 0, FractalNoise(5, 0.8, 1, 0, seed), Lay(0, 0, 0, 0, Turned(turn, Bricks(ribs, 99, 0, 0, 0, 0, seed)), sheet, Solid(paint, 0.5))))
  bloomed: |
    steel = #70767e in [#70767e, #9c9c98, #48484a, #5c6c78, #888070];
    rust = #94603c in [#94603c, #a87040, #603c28, #84502c, #744428];
    scale = 5 in [3, 9];
    stretch = 1.4 in [1, 3];
    cover = 0.41 in [0.34, 0.5];
    softness = 0.25 in [0.14, 0.4];
    clouding = 0.25 in [0.12, 0.4];
    seed = 1 in [1, 99] by 1;

    spread = FractalNoise(scale, 0.86, stretch, 1.571, seed);
    pits = FractalNoise(70, 0.9, 1.3, 1.571, 102);
    plate = Shade(clouding, 0, FractalNoise(5, 0.85, stretch, 1.571, 103), Metal(1, Solid(steel, 0.5)));
    plate = Stain(rust, 0.3, 0.5, 0.3, spread, plate);
    Lit(0.4, 0, Bumps(0.06, pits, Shade(0.2, 0, pits, Layer(cover, softness, 0, 0.01, spread, Shade(0.5, 0.3, pits, Solid(rust, 0.95)), plate))))
