# Textures in your colours, in your shares.
generations: 150
population: {demes: 6, deme_size: 20}
fitness:
  - Palette:
      colors: ["#1d3557", "#2a9d8f", "#f4e9cd", "#e76f51"]
      shares: [35, 25, 25, 15]
  - NoStatic
