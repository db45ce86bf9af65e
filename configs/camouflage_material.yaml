# A disk that hides on a real photo. For your own: --set fitness.CamouflageMaterial.background=FILE
recipes: all
generations: 4
resolution: 512
population: {demes: 2}
migration: {interval: 1}
race: {runners: [24, 10, 4, 2], drafts: 2, evolve_from: 3}
tuning: {evaluations: 400}
selection: {size_penalty: 0.0003}
gallery: {size: 12, min_score: 0}
trees: {max_size: 1200, max_depth: 40}
limits: {work_per_pixel: 20000}
fitness:
  CamouflageMaterial: {background: examples/leaves.png}
