# The look of a photo. For your own: --set fitness.MatchTexture.photo=FILE
generations: 150
population: {demes: 6, deme_size: 20}
fitness:
  - MatchTexture: {photo: examples/bark.png}
  - NoStatic: {limit: 0.3}
