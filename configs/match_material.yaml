# Materials that look like a photo. `evotex match PHOTO` is this, with --set fitness.MatchMaterial.photo=PHOTO
recipes: all
generations: 4
resolution: 512
population: {demes: 2}
migration: {interval: 1}
race: {runners: [18, 7, 3, 1], drafts: 2, evolve_from: 3}
tuning: {evaluations: 360}
selection: {size_penalty: 0.0003}
gallery: {size: 12, min_score: 0}
trees: {max_size: 1200, max_depth: 40}
limits: {work_per_pixel: 20000}
fitness:
  MatchMaterial: {photo: examples/bricks.png}
