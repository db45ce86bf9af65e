# A disk that hides on a photo. For your own: --set fitness.Camouflage.background=FILE
generations: 100
population: {demes: 6, deme_size: 20}
# The fitness dresses each newcomer in the photo's colours, so new patterns can still catch up.
variation: {newcomer: 0.15}
fitness:
  - Camouflage: {background: examples/leaves.png}
  - NoStatic
