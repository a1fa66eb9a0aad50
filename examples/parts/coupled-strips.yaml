# Two traces side by side on an FR-4 board, in a grounded shield. Lengths are in mm.
#   jumpgrid solve examples/parts/coupled-strips.yaml --out coupled-strips.png
# With the left one at 1 V their charges are the capacitances C₁₁ = 14.74 ε₀ and C₁₂ = −2.948 ε₀.
# The figures are from graded finite elements, and good to 0.05%.
format: 1
title: A pair of microstrips
let:
  leftVolts: 1
  rightVolts: 0
  width: 3
  gap: 0.5
  copper: 0.035
  board: 1.6
box: [[-16, 16], [0, 16]]
domain:
  complement:
    union:
      - block: [[-gap/2 - width, -gap/2], [board, board + copper]]
      - block: [[gap/2, gap/2 + width], [board, board + copper]]
regions:
  - name: board
    shape: { levelSet: y - board }
    material: { diffusion: 4.4 }
material: { diffusion: 1 } # air
boundary:
  - { side: domain, where: x < 0, type: dirichlet, value: leftVolts }
  - { side: domain, type: dirichlet, value: rightVolts }
  - { type: dirichlet, value: 0 } # the shield
