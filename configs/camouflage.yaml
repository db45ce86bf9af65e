# A disk that hides on a photo. For your own: --set fitness.Camouflage.background=FILE
generations: 150
population: {demes: 6, deme_size: 20}
fitness:
  - Camouflage: {background: examples/leaves.png}
  - NoStatic
