# A textured gray with a little of one saturated colour. Set `color` to choose which.
generations: 150
population: {demes: 6, deme_size: 20}
fitness:
  - GrayWithAccent: {share: 0.09}
  - NoStatic
