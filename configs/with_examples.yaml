# Textures built from example pictures. For your own: --set "examples=[bark.jpg, sketch.png]"
generations: 100
population: {demes: 6, deme_size: 20}
examples: [examples/bark.png, examples/leaves.png, examples/bricks.png, examples/maze.png]
# With few other generators, nearly every texture comes from an example.
primitives:
  weights: {examples: 3, noise: 0.3, gratings: 0, RemapContrast: 3}
fitness:
  - GrayTheHardWay: {saturation: 0.25}
  - NoStatic: {limit: 0.3}
