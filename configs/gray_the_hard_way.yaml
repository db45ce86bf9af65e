# The diary's experiment: gray on average, yet with every brightness, detail everywhere and some colour.
generations: 100
population: {demes: 5, deme_size: 20}
selection: {tournament: 4, size_penalty: 0.00005}
gallery: {parent_share: 0.4}
# Without a way to stretch contrast, little but stripes has an even histogram.
primitives:
  weights: {RemapContrast: 3, ColorNoise: 0.6, Tint: 2, SoftMatte: 3.5}
fitness:
  - GrayTheHardWay
  - NoStatic
