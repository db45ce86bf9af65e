# Paintings of a picture. For your own: --set fitness.MatchImage.picture=FILE
generations: 400
resolution: 50
population: {demes: 6, deme_size: 20}
migration: {interval: 20}
gallery: {parent_share: 0.35}
selection: {size_penalty: 0.00003}
# A picture is built up shape by shape, so favour shapes, and let programs grow.
variation: {insert: 0.2, jiggle: 0.45}
trees: {max_size: 160}
primitives:
  only: [UniformColor, SoftEdgeSpot, SoftEdgeBar, Gradation, Noise, Brownian, Cells, ReactionDiffusion, SoftMatte, Displace]
  weights: {SoftMatte: 12, SoftEdgeSpot: 10, SoftEdgeBar: 2, Gradation: 5, UniformColor: 9, Displace: 1, noise: 0.3}
fitness:
  - MatchImage: {picture: examples/sunset.png}
  - NoStatic
