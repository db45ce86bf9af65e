# A disk that hides on a photo. For your own: --set fitness.Camouflage.background=FILE
generations: 150
population: {demes: 6, deme_size: 20}
gallery: {parent_share: 0.8}
fitness:
  - Camouflage: {background: examples/leaves.png}
  - NoStatic
