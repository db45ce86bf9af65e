# The look of a photo. For your own: --set fitness.MatchTexture.photo=FILE
generations: 100
population: {demes: 6, deme_size: 20}
# The fitness dresses each newcomer in the photo's colours, so new patterns can still catch up.
variation: {newcomer: 0.15}
# The goal is narrow, so keep the demes apart, or one family of textures takes over.
migration: {migrants: 0}
gallery: {parent_share: 0.85}
primitives:
  weights: {Stretch: 2.5, Cells: 3, SoftMatte: 4, Displace: 2, GaborNoise: 0.3, SineShear: 0, gratings: 0.5}
fitness:
  - MatchTexture: {photo: examples/bark.png}
  - NoStatic: {limit: 0.3}
