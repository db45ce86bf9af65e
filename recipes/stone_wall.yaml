summary: Walls of dressed blocks, rubble or stacked slabs
layers: [moss, grime, streaks, lichen]
face_layers: [odd, worn]
programs:
  ashlar: |
    stone = #a39a88 in [#a39a88, #b9a37a, #85847e, #c4b79c, #9a7560, #6c6e70];
    mortar = #8c8474 in [#8c8474, #c2b79e, #5a564e, #9a8f78, #b0a590, #a09c94];
    tinge = #8a6a48 in [#8a6a48, #9a8a70, #5c5a50];
    rows = 6 in [4, 10] by 1;
    aspect = 1.9 in [1.4, 2.6];
    uneven = 0.7 in [0.3, 1];
    gap = 0.07 in [0.04, 0.13];
    bevel = 0.3 in [0.12, 0.6];
    depth = 0.42 in [0.25, 0.55];
    chipping = 0.12 in [0.05, 0.22];
    tones = 0.15 in [0.08, 0.25];
    tinting = 0.4 in [0.1, 0.7];
    hewing = 0.38 in [0.15, 0.6];
    seed = 1 in [1, 99] by 1;

    hewn = FractalNoise(10, 0.6, 1.3, 0, 2);
    mottle = FractalNoise(14, 0.92, 1.4, 0, 3);
    face = Shade(tones, 0.1, CellShade(1), Solid(stone, 0.85));
    face = Stain(tinge, tinting, 0.65, 0.5, Multiply(mottle, CellShade(2)), face);
    face = Bumps(hewing, hewn, Shade(0.36, 0.2, mottle, face));
    rough = FractalNoise(16, 0.7, 1, 0, 4);
    joint = Bumps(0.15, rough, Shade(0.3, 0, rough, Solid(mortar, 1)));
    wall = Roughen(chipping, rough, Wobble(0.06, 5, 0.3, seed, Bricks(rows, aspect, 5, uneven, uneven, 0.3, seed)));
    Lit(1.2, 0.5, Lay(gap, bevel, depth, 0.3, wall, face, joint))
  rubble: |
    stone = #948d80 in [#948d80, #ac9770, #7c7e80, #b8ad98, #8a7260];
    mortar = #b0a690 in [#b0a690, #c4b89c, #4a463e, #6e6656, #a8a296];
    tinge = #9a7648 in [#9a7648, #6a6258, #56585c];
    count = 8 in [6, 12];
    stretch = 1.7 in [1.3, 2.2];
    rounding = 0.3 in [0.1, 0.55];
    gap = 0.09 in [0.05, 0.15];
    bevel = 0.35 in [0.18, 0.6];
    depth = 0.42 in [0.28, 0.55];
    tones = 0.2 in [0.1, 0.3];
    tinting = 0.5 in [0.2, 0.8];
    hewing = 0.4 in [0.25, 0.6];
    seed = 1 in [1, 99] by 1;

    hewn = RidgedNoise(9, 0.58, 1.5, 0, 2);
    mottle = FractalNoise(16, 0.92, 1.3, 0, 3);
    face = Shade(tones, 0, CellShade(1), Solid(stone, 0.85));
    face = Stain(tinge, tinting, 0.65, 0.5, Multiply(mottle, CellShade(2)), face);
    face = Bumps(hewing, hewn, Shade(0.42, 0.1, mottle, face));
    rough = FractalNoise(18, 0.7, 1, 0, 4);
    joint = Bumps(0.2, rough, Shade(0.3, 0, rough, Solid(mortar, 1)));
    wall = Roughen(0.12, rough, Stones(count, stretch, 0, 1, rounding, seed));
    Lit(1.2, 0.5, Lay(gap, bevel, depth, 0.4, wall, face, joint))
  stacked: |
    stone = #857f76 in [#857f76, #a8906c, #63666a, #b0a692, #7d6a58];
    tinge = #96683c in [#96683c, #5a554e, #b5a78c];
    rows = 15 in [10, 22] by 1;
    aspect = 4 in [2.8, 5.5];
    gap = 0.1 in [0.06, 0.17];
    wobble = 0.11 in [0.05, 0.18];
    tones = 0.22 in [0.12, 0.32];
    tinting = 0.5 in [0.2, 0.8];
    hewing = 0.35 in [0.2, 0.5];
    seed = 1 in [1, 99] by 1;

    hewn = FractalNoise(20, 0.65, 2.5, 0, 2);
    mottle = FractalNoise(16, 0.9, 2, 0, 3);
    face = Shade(tones, 0, CellShade(1), Solid(stone, 0.85));
    face = Stain(tinge, tinting, 0.65, 0.5, Multiply(mottle, CellShade(2)), face);
    face = Bumps(hewing, hewn, Shade(0.4, 0.1, mottle, face));
    wall = Roughen(0.2, FractalNoise(16, 0.65, 1, 0, 4), Wobble(wobble, 6, 0.3, seed, Bricks(rows, aspect, 5, 1, 1, 0.5, seed)));
    Lit(1.1, 0.6, Lay(gap, 0.4, 0.48, 0.5, wall, face, Solid(#332e28, 1)))
  fieldstone: |
    stone = #7c7468 in [#7c7468, #a8946c, #54565a, #b0a898];
    second = #4c4c50 in [#4c4c50, #8c6444, #7c7060, #847c78];
    third = #b8b0a0 in [#b8b0a0, #9c7c5c, #747c6c];
    mortar = #8c8474 in [#8c8474, #c8bca0, #a09c94, #6c665c];
    count = 8 in [5, 12];
    stretch = 1.4 in [1.1, 1.9];
    rounding = 0.45 in [0.2, 0.7];
    gap = 0.09 in [0.05, 0.16];
    tones = 0.2 in [0.1, 0.3];
    seed = 1 in [1, 99] by 1;

    mottle = FractalNoise(12, 0.8, 1.3, 0, 3);
    face = Stain(third, 0.9, 0.2, 0.2, CellShade(3), Stain(second, 0.9, 0.4, 0.4, CellShade(2), Solid(stone, 0.8)));
    face = Bumps(0.25, mottle, Shade(0.35, 0.1, mottle, Shade(tones, 0.1, CellShade(1), face)));
    rough = FractalNoise(14, 0.7, 1, 0, 4);
    wall = Roughen(0.16, rough, Stones(count, stretch, 0, 1, rounding, seed));
    Lit(1, 0.25, Lay(gap, 0.3, 0.2, 0.3, wall, face, Bumps(0.12, rough, Shade(0.3, 0, rough, Solid(mortar, 1)))))
  blocks: |
    stone = #98948c in [#98948c, #c0ac84, #6c6c6a, #c8c2b4, #a47c68];
    mortar = #6c685e in [#6c685e, #94805c, #3c3c3a, #a09888, #c0b8a8];
    rows = 4 in [2, 6] by 2;
    aspect = 2 in [1.5, 2.6];
    gap = 0.04 in [0.015, 0.08];
    chipping = 0.04 in [0.01, 0.09];
    tones = 0.08 in [0.03, 0.15];
    grit = 0.3 in [0.15, 0.5];
    pitting = 0.1 in [0.04, 0.2];
    seed = 1 in [1, 99] by 1;

    sand = FractalNoise(60, 0.9, 1, 0, 2);
    cloud = FractalNoise(8, 0.85, 1.3, 0, 3);
    face = Shade(0.2, 0.2, cloud, Shade(tones, 0.2, CellShade(1), Solid(stone, 0.9)));
    face = Bumps(0.12, cloud, Bumps(pitting, sand, Shade(grit, 0, sand, face)));
    wall = Roughen(chipping, FractalNoise(14, 0.7, 1, 0, 4), Bricks(rows, aspect, 1, 0.3, 0.1, 0.1, seed));
    Lit(0.8, 0.4, Lay(gap, 0.07, 0.3, 0.2, wall, face, Shade(0.3, 0, sand, Solid(mortar, 1))))
