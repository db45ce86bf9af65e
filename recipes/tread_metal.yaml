summary: Steel and aluminium floor plate, with raised lozenges, diamonds, bars, studs or ribs
layers: [rust, grime, scratches]
programs:
  lozenges: |
    metal = #9a9da0 in [#9a9da0, #c4c6c8, #505356, #8c7c68, #b89c3c, #74808c];
    staining = 0.16 in [0.06, 0.28];
    count = 8 in [6, 12] by 2;
    turn = 1 in [0, 1] by 1;
    breadth = 0.6 in [0.52, 0.66];
    soiling = 0.45 in [0.1, 0.7];
    rubbing = 0.2 in [0.1, 0.3];
    seed = 1 in [1, 99] by 1;

    outline = Ramp(CellLength(), 0, gray30, 0.06, gray45, 0.25, gray60, 0.5, gray65, 0.75, gray60, 0.94, gray45, 1, gray30);
    lozenges = Inlay(Turned(turn, Basket(count, 1, 0, 1)), Subtract(outline, CellWidth()));
    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1.5, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.42))));
    tread = Shade(rubbing, -0.4, UniformColor(white), Shade(0.1, 0, wear, Metal(1, Solid(metal, 0.25))));
    Lit(0.8, 0, Layer(breadth, 0.14, 0, 0.3, lozenges, tread, Stain(#1c1814, soiling, 0.78, 0.3, lozenges, plate)))
  bars: |
    metal = #9a9da0 in [#9a9da0, #c4c6c8, #505356, #8c7c68, #74808c, #9c8450];
    staining = 0.2 in [0.08, 0.36];
    seed = 1 in [1, 99] by 1;
    count = 4 in [4, 6] by 2;
    bars = 4 in [3, 5] by 1;
    turn = 1 in [0, 1] by 1;
    slimness = 0.5 in [0.4, 0.58];

    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1.5, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.42))));
    tread = Shade(0.1, 0, UniformColor(white), Shade(0.15, 0, FractalNoise(40, 0.9, 1, 0, 103), Metal(1, Solid(metal, 0.25))));
    Lit(0.9, 0.15, Lay(slimness, 0.5, 0.32, 0, Turned(turn, Basket(count, bars, 1, 1)), tread, plate))
  studs: |
    metal = #9a9da0 in [#9a9da0, #c4c6c8, #505356, #8c7c68, #9c8450];
    staining = 0.18 in [0.06, 0.3];
    count = 8 in [6, 14] by 2;
    bond = 1 in [0, 1] by 1;
    spacing = 0.42 in [0.3, 0.55];
    seed = 1 in [1, 99] by 1;

    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1.5, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.42))));
    tread = Shade(0.12, 0, UniformColor(white), Shade(0.15, 0, FractalNoise(40, 0.9, 1, 0, 103), Metal(1, Solid(metal, 0.25))));
    Lit(0.9, 0.15, Lay(spacing, 0.3, 0.32, 0, Bricks(count, 1, bond, 0, 0, 1, 1), tread, plate))
  lattice: |
    metal = #9a9da0 in [#9a9da0, #c4c6c8, #505356, #8c7c68, #58685c];
    staining = 0.18 in [0.06, 0.3];
    count = 7 in [4, 10] by 1;
    ribs = 0.24 in [0.17, 0.32];
    seed = 1 in [1, 99] by 1;

    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1.5, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.42))));
    tread = Shade(0.12, 0, UniformColor(white), Shade(0.15, 0, FractalNoise(40, 0.9, 1, 0, 103), Metal(1, Solid(metal, 0.25))));
    cells = Inlay(Turned(1, Bricks(count, 1, 0, 0, 0, 0.15, 1)), CellEdge(1));
    Lit(0.9, 0.15, Layer(ribs, 0.2, 0, 0.3, Invert(cells), tread, plate))
  chevrons: |
    metal = #9a9da0 in [#9a9da0, #c4c6c8, #505356, #8c7c68, #5c6c80];
    staining = 0.18 in [0.06, 0.3];
    count = 12 in [6, 18] by 6;
    turn = 1 in [0, 3] by 1;
    slimness = 0.5 in [0.4, 0.6];
    seed = 1 in [1, 99] by 1;

    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1.5, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.42))));
    tread = Shade(0.12, 0, UniformColor(white), Shade(0.15, 0, FractalNoise(40, 0.9, 1, 0, 103), Metal(1, Solid(metal, 0.25))));
    Lit(0.9, 0.15, Lay(slimness, 0.5, 0.32, 0, Turned(turn, Herringbone(count, 3, 1, 1)), tread, plate))
  diamonds: |
    metal = #8c8e90 in [#8c8e90, #c4c6c8, #585456, #8c7c68, #74808c];
    staining = 0.18 in [0.06, 0.3];
    rows = 12 in [8, 18] by 1;
    aspect = 1.9 in [1.4, 2.4];
    turn = 0 in [0, 2] by 2;
    grooves = 0.3 in [0.2, 0.42];
    soiling = 0.5 in [0.15, 0.75];
    seed = 1 in [1, 99] by 1;

    outward = Add(Ramp(CellLength(), 0, gray50, 0.5, black, 1, gray50), Ramp(CellWidth(), 0, black, 1, gray50));
    lines = Inlay(Turned(turn, Bricks(rows, aspect, 0, 0, 0, 0, 1)), Ramp(outward, 0.25, black, 0.5, white, 0.75, black));
    wear = FractalNoise(6, 0.88, 1, 0, seed);
    plate = Shade(0.2, 0.2, FractalNoise(60, 0.9, 1, 0, 102), Shade(staining, 0, wear, Metal(1, Solid(metal, 0.35))));
    groove = Stain(#1c1814, soiling, 0.9, 0.3, lines, Solid(metal, 0.7));
    Lit(0.6, 0.15, Layer(grooves, 0.25, 0, -0.3, lines, groove, plate))
