# One period of a checkerboard of two conductors. The current crowds through the points where the squares meet.
#   jumpgrid effective examples/parts/checkerboard.yaml
# By Keller's and Dykhne's duality the effective conductivity is exactly √contrast, here 3.16228.
format: 1
title: A checkerboard composite
let:
  contrast: 10
box: [[0, 1], [0, 1]]
interface:
  union:
    - block: [[0, 0.5], [0, 0.5]]
    - block: [[0.5, 1], [0.5, 1]]
inside: { diffusion: contrast }
outside: { diffusion: 1 }
