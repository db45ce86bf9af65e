# Paintings of a picture. For your own: --set fitness.MatchImage.picture=FILE
generations: 200
population: {demes: 6, deme_size: 20}
gallery: {parent_share: 0.4}
fitness:
  - MatchImage: {picture: examples/sunset.png}
  - NoStatic
