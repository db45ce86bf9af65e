fitness:
- MatchMaterial: {photo: files/bricks-8d1056f3c23a.png}
seed: 1
generations: 3
resolution: 128
tile: false
population: {demes: 2, deme_size: 20}
selection: {tournament: 3, size_penalty: 0.0003}
migration: {interval: 1, migrants: 1}
variation: {crossover: 0.25, jiggle: 0.3, redraw: 0.08, subtree: 0.14, point: 0.08, insert: 0.08, shrink: 0.05,
  hoist: 0.02, suggested: 0.12, newcomer: 0.0, adjust: 0.0, layer: 0.0, peel: 0.0, mingle: 0.0, jiggle_size: 0.12}
tuning: {evaluations: 50}
race:
  runners: [2, 2]
  kinds: 12
  drafts: 1
  evolve_from: 2
  characters: 3000
trees:
  initial_size: [12, 50]
  max_size: 1200
  max_depth: 40
  max_layers: 2
constants:
  Fraction: [0.0, 1.0]
  SmallFloat: [-3.141592653589793, 3.141592653589793]
  SmallPosFloat: [0.0, 6.283185307179586]
  BigPosFloat: [0.0, 200.0]
  KernelWidth: [0.011, 0.05]
  typical_share: 0.95
  colors: []
primitives:
  only: [Add, AdjustHue, AdjustSaturation, Array, Blur, BrightnessSlice4, BrightnessToHue, BrightnessWrap,
    Brownian, Cells, ColorNoise, ColoredSpotsInCircle, Colorize, Dilate, Displace, EdgeDetect, EdgeEnhance,
    Erode, ExpAbsDiff, Furbulence, GaborNoise, Gamma, Gradation, Gray, HardThreshold, HueIfAny, Invert,
    LotsOfSpots, Marble, Max, Min, Mirror, Multiply, Noise, NoiseDiffClip, Pixel, RadialGrad, ReactionDiffusion,
    Ring, Rotate, Row, SawtoothGrating, Scale, SineGrating, SineShear, SliceGrating, SliceShear, SliceToRadial,
    SoftEdgeBar, SoftEdgeSpot, SoftEdgedSquareWaveGrating, SoftMatte, SoftThreshold, SpotsInCircle, SquareWaveGrating,
    Stretch, StretchSpot, Subtract, TexturedSpots, Tint, Translate, TriangleWaveGrating, Turbulence, Twist,
    UniformColor, Vec2, VortexSpot, Wrap, Wrapulence]
  include: []
  exclude: []
  weights: {Add: 1.0, AdjustHue: 0.6, AdjustSaturation: 0.7, Array: 0.4, Blur: 0.4, BrightnessSlice4: 2.0,
    BrightnessToHue: 0.3, BrightnessWrap: 0.6, Brownian: 1.0, Cells: 1.5, ColorNoise: 1.5, ColoredSpotsInCircle: 0.15,
    Colorize: 1.5, Dilate: 0.2, Displace: 1.2, EdgeDetect: 0.2, EdgeEnhance: 0.5, Erode: 0.2, ExpAbsDiff: 0.7,
    Furbulence: 1.0, GaborNoise: 0.6, Gamma: 0.7, Gradation: 0.8, Gray: 1.0, HardThreshold: 0.3, HueIfAny: 0.15,
    Invert: 0.5, LotsOfSpots: 0.7, Marble: 0.25, Max: 1.0, Min: 1.0, Mirror: 0.3, Multiply: 1.5, Noise: 1.3,
    NoiseDiffClip: 1.0, Pixel: 4.0, RadialGrad: 0.3, ReactionDiffusion: 0.8, Ring: 0.4, Rotate: 0.3, Row: 0.2,
    SawtoothGrating: 0.08, Scale: 0.6, SineGrating: 0.25, SineShear: 0.2, SliceGrating: 0.15, SliceShear: 0.3,
    SliceToRadial: 0.15, SoftEdgeBar: 0.3, SoftEdgeSpot: 0.7, SoftEdgedSquareWaveGrating: 0.12, SoftMatte: 2.5,
    SoftThreshold: 1.5, SpotsInCircle: 0.15, SquareWaveGrating: 0.06, Stretch: 0.9, StretchSpot: 0.4,
    Subtract: 1.0, TexturedSpots: 0.4, Tint: 1.5, Translate: 0.3, TriangleWaveGrating: 0.12, Turbulence: 1.0,
    Twist: 0.7, UniformColor: 1.0, Vec2: 1.0, VortexSpot: 0.6, Wrap: 0.3, Wrapulence: 0.6}
gallery: {size: 2, parent_share: 0.7, min_score: 0.0}
limits: {cache_mb: 96, work_per_pixel: 20000}
stop: {fitness: null, seconds: null}
pictures: {best: 64, gallery: 48}
plugins: []
examples: []
recipes: [recipes/bricks.yaml]
start_from: []
