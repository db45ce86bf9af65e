summary: Cloth, woven, knitted or draped, from sacking and carpet to denim, checks and stripes
programs:
  plain: |
    warp = #b09a74 in [#b09a74, #d4ccba, #8c3a34, #4c6884, #6c7850, #7a6a5c, #88888a];
    weft = #a08a66 in [#a08a66, #c4baa6, #74302e, #8ca0b4, #8c9068, #6e5e52, #55565a];
    count = 36 in [24, 52] by 2;
    fill = 0.88 in [0.72, 0.98];
    tones = 0.09 in [0.03, 0.16];
    slubs = 0.14 in [0.05, 0.26];
    wobble = 0.07 in [0.02, 0.13];
    fading = 0.1 in [0.03, 0.22];
    seed = 1 in [1, 99] by 1;

    fibres = FractalNoise(200, 0.7, 5, 0.35, 2);
    thread = Shade(tones, 0.2, CellShade(1), Stain(weft, 1, 0.5, 0.01, CellShade(0), Solid(warp, 0.9)));
    thread = Bumps(0.1, fibres, Shade(0.3, 0, fibres, thread));
    cloth = Wobble(wobble, 7, 0.4, seed, Roughen(slubs, FractalNoise(30, 0.5, 1, 0, 3), Weave(count, 1, 1, fill, seed)));
    cloth = Lay(0.04, 0.9, 0.6, 0, cloth, thread, Shade(0.5, 0, UniformColor(black), Solid(weft, 1)));
    Lit(0.3, 0.45, Shade(fading, 0.2, FractalNoise(4, 0.7, 1, 0, seed), cloth))
  twill: |
    warp = #36507a in [#36507a, #55585c, #6a5a40, #28344e, #7c2e30, #4a5c40, #6884a8];
    weft = #a8b4c4 in [#a8b4c4, #b8b6b0, #b8a47c, #7c8aa4, #c49a84, #9aa080, #d0d6dc];
    count = 56 in [36, 72] by 4;
    over = 3 in [2, 3] by 1;
    turn = 0 in [0, 2] by 2;
    under = 1 in [1, 2] by 1;
    tones = 0.09 in [0.04, 0.14];
    slubs = 0.35 in [0.2, 0.5];
    fading = 0.14 in [0.05, 0.25];
    seed = 1 in [1, 99] by 1;

    thread = Shade(tones, 0, CellShade(1), Stain(weft, 0.8, 0.5, 0.01, CellShade(0), Solid(warp, 0.9)));
    thread = Shade(slubs, 0, FractalNoise(120, 0.8, 10, 0, 2), thread);
    cloth = Lay(0, 0.7, 0.6, 0, Wobble(0.03, 7, 0.4, seed, Turned(turn, Weave(count, over, under, 0.97, seed))), thread, Solid(warp, 1));
    Lit(0.22, 0.4, Shade(fading, 0, FractalNoise(5, 0.75, 2, 1.571, seed), cloth))
  check: |
    ground = #a03430 in [#a03430, #2e5440, #dcd6c6, #34487c, #c2a878];
    stripe = #22242c in [#22242c, #1c2848, #b03a34, #d8dade, #5c4030];
    line = #e0cc70 in [#e0cc70, #d8d4c8, #8c2a28];
    count = 60 in [48, 72] by 12;
    checks = 3 in [2, 4] by 1;
    breadth = 0.5 in [0.3, 0.6];
    lines = 0.6 in [0, 0.9];
    seed = 1 in [1, 99] by 1;

    rows = Inlay(Bricks(checks, 99, 0, 0, 0, 0, 1), CellWidth());
    columns = Inlay(Turned(2, Bricks(checks, 99, 0, 0, 0, 0, 1)), CellWidth());
    weave = Weave(count, 2, 2, 0.97, seed);
    sett = SoftMatte(Inlay(weave, Ramp(CellShade(0), 0.5, black, 0.5, white)), columns, rows);
    thread = Shade(0.3, 0, FractalNoise(140, 0.8, 6, 0, 2), Shade(0.05, 0, CellShade(1), Solid(ground, 0.95)));
    cloth = Stain(stripe, 0.92, breadth, 0.02, sett, Lay(0, 0.7, 0.6, 0, weave, thread, Solid(ground, 1)));
    Lit(0.22, 0.35, Stain(line, lines, 0.1, 0.02, Invert(sett), cloth))
  draped: |
    cloth = #5c74b4 in [#5c74b4, #d8d0c0, #9c3038, #4c7458, #6c6c70, #c09840, #7c5890];
    angle = 1.2 in [0, 3.14];
    folds = 8 in [6, 11];
    length = 6 in [4, 9];
    height = 0.9 in [0.7, 1.1];
    sway = 0.14 in [0.06, 0.24];
    seed = 1 in [1, 99] by 1;

    drift = FractalNoise(3, 0.1, 1, 0, seed);
    fold = Displace(sway, drift, FractalNoise(3, 0.1, 1, 0, 101), FractalNoise(folds, 0.28, length, angle, seed));
    threads = Inlay(Weave(64, 1, 1, 1, 2), CellLength());
    satin = Shade(0.18, 0, threads, Shade(0.3, -0.2, fold, Solid(cloth, 0.7)));
    Lit(5, 0.3, Bumps(height, fold, Bumps(0.008, threads, satin)))
  knitted: |
    cloth = #5c74b4 in [#5c74b4, #d8d0c0, #9c3038, #4c7458, #6c6c70, #c09840, #7c5890];
    count = 24 in [16, 36] by 4;
    turn = 1 in [1, 3] by 2;
    tones = 0.08 in [0.03, 0.2];
    fuzz = 0.35 in [0.2, 0.5];
    seed = 1 in [1, 99] by 1;

    plies = FractalNoise(150, 0.6, 6, 0.4, 2);
    yarn = Bumps(0.15, plies, Shade(fuzz, 0, plies, Shade(tones, 0.1, CellShade(1), Solid(cloth, 1))));
    stitches = Turned(turn, Wobble(0.08, 9, 0.4, seed, Herringbone(count, 2, 1, seed)));
    Lit(0.45, 0.5, Lay(0, 1, 0.6, 0.1, stitches, yarn, Shade(0.35, 0, UniformColor(black), Solid(cloth, 1))))
  linen: |
    cloth = #b8a070 in [#b8a070, #dcd6c8, #7c8c9c, #a86c5c, #5c6c54, #58585c];
    count = 76 in [56, 100] by 2;
    fill = 0.8 in [0.65, 0.95];
    slubs = 0.25 in [0.14, 0.4];
    wobble = 0.25 in [0.1, 0.4];
    seed = 1 in [1, 99] by 1;

    thread = Shade(slubs, 0.2, FractalNoise(70, 0.7, 8, 0, 2), Shade(0.08, 0.2, CellShade(1), Solid(cloth, 0.95)));
    weave = Roughen(0.25, FractalNoise(40, 0.6, 1, 0, 3), Wobble(wobble, 24, 0.5, seed, Weave(count, 1, 1, fill, seed)));
    Lit(0.2, 0.35, Lay(0.04, 0.9, 0.6, 0, weave, thread, Shade(0.35, 0.2, UniformColor(black), Solid(cloth, 1))))
  striped: |
    ground = #d8d4c8 in [#d8d4c8, #8c9094, #c8b088, #dcd8d0, #30384c];
    stripe = #344878 in [#344878, #44407c, #6c4830, #a83430, #c8c4b8];
    stripes = 5 in [2, 10] by 1;
    turn = 2 in [0, 2] by 2;
    breadth = 0.5 in [0.2, 0.6];
    slubs = 0.25 in [0.12, 0.4];
    seed = 1 in [1, 99] by 1;

    bands = Inlay(Turned(turn, Bricks(stripes, 99, 0, 0, 0, 0, 1)), CellWidth());
    thread = Shade(0.05, 0, CellShade(1), Solid(ground, 0.95));
    cloth = Stain(stripe, 0.95, breadth, 0.04, bands, Lay(0, 0.7, 0.6, 0, Weave(64, 1, 1, 0.97, seed), thread, Solid(ground, 1)));
    Lit(0.2, 0.25, Shade(slubs, 0, FractalNoise(60, 0.9, 3, 1.571, seed), cloth))
  pile: |
    cloth = #94343c in [#94343c, #b8a888, #5c6070, #6c5430, #486050, #8c8c8c];
    count = 60 in [40, 90];
    tufts = 0.45 in [0.3, 0.7];
    flecks = 0.25 in [0.1, 0.45];
    treading = 0.12 in [0.05, 0.22];
    seed = 1 in [1, 99] by 1;

    fuzz = FractalNoise(150, 0.9, 1, 0, 102);
    loops = FractalNoise(count, 0.75, 1.3, 0.4, seed);
    wool = Shade(treading, 0.2, FractalNoise(9, 0.75, 1, 0, seed), Shade(flecks, 0.1, fuzz, Solid(cloth, 1)));
    Lit(0.25, 0.2, Bumps(0.4, loops, Shade(tufts, 0.2, loops, wool)))
  hessian: |
    cloth = #b09868 in [#b09868, #8c7450, #ccc0a4, #74685c, #6c7450];
    shadow = #5c4828 in [#5c4828, #40301c, #78684c, #302820, #303420];
    count = 56 in [36, 72] by 2;
    fill = 0.72 in [0.6, 0.85];
    slubs = 0.3 in [0.18, 0.45];
    wobble = 0.3 in [0.15, 0.5];
    streaks = 0.14 in [0.06, 0.24];
    seed = 1 in [1, 99] by 1;

    thread = Shade(slubs, 0.3, FractalNoise(60, 0.7, 5, 0, 2), Shade(0.1, 0.3, CellShade(1), Solid(cloth, 1)));
    weave = Roughen(0.4, FractalNoise(30, 0.6, 1, 0, 3), Wobble(wobble, 16, 0.5, seed, Weave(count, 1, 1, fill, seed)));
    sack = Shade(streaks, 0.2, FractalNoise(24, 0.7, 12, 1.571, 4), Lay(0.04, 0.9, 0.6, 0, weave, thread, Solid(shadow, 1)));
    Lit(0.25, 0.3, Shade(streaks, 0.2, FractalNoise(24, 0.7, 12, 0, 5), sack))
  fine: |
    cloth = #a8a8a4 in [#a8a8a4, #d8d0bc, #6c7c98, #98584c, #6c7858, #505054];
    count = 130 in [90, 170];
    warp = 0.22 in [0.14, 0.36];
    weft = 0.22 in [0.14, 0.36];
    slub_length = 14 in [8, 26];
    fading = 0.08 in [0.03, 0.16];
    seed = 1 in [1, 99] by 1;

    down = FractalNoise(count, 0.9, slub_length, 1.571, seed);
    across = FractalNoise(count, 0.9, slub_length, 0, 102);
    sheet = Shade(fading, 0.1, FractalNoise(5, 0.8, 1, 0, seed), Shade(0.12, 0, Inlay(Weave(96, 1, 1, 1, 2), CellLength()), Solid(cloth, 0.95)));
    Lit(0.2, 0.1, Bumps(0.1, down, Bumps(0.1, across, Shade(warp, 0.1, down, Shade(weft, 0.1, across, sheet)))))
