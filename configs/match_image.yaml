# Paintings of a picture. For your own: --set fitness.MatchImage.picture=FILE
generations: 120
population: {demes: 6, deme_size: 20}
migration: {migrants: 0}
gallery: {parent_share: 0.2}
selection: {tournament: 4, size_penalty: 0.0001}
# The fitness suggests shapes to add, so the other operators mostly adjust them and take them away.
variation: {suggested: 0.15, jiggle: 0.7, shrink: 0.08, crossover: 0.03, insert: 0.03, subtree: 0.02, redraw: 0.02, point: 0, jiggle_size: 0.04}
trees: {initial_size: [4, 12], max_size: 300, max_depth: 24}
primitives:
  only: [UniformColor, SoftEdgeSpot, Gradation, SoftMatte, Multiply, SoftThreshold, Displace, Stretch, SineShear, SineGrating, noise]
  weights: {UniformColor: 6, Gradation: 6, SoftEdgeSpot: 3, SineShear: 2, noise: 0.2}
fitness:
  - MatchImage: {picture: examples/sunset.png}
  - NoStatic
