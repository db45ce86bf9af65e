# The diary's experiment: gray on average, yet with every brightness, detail everywhere and some colour.
generations: 100
population: {demes: 5, deme_size: 20}
fitness:
  - GrayTheHardWay
  - NoStatic
