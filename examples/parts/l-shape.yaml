# The modes of a drum made of three unit squares. The first is singular at the inner corner.
#   jumpgrid eigen examples/parts/l-shape.yaml --count 3
# The published eigenvalues are 9.6397238440219, 15.1972519265 and 2π² = 19.7392088022.
format: 1
title: An L-shaped drum
box: [[-1, 1], [-1, 1]]
domain:
  polygon: [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]]
material: { diffusion: 1 }
boundary: { type: dirichlet, value: 0 }
