# Motz's problem. The condition changes in the middle of the bottom side, where the gradient is infinite.
#   jumpgrid solve examples/parts/motz.yaml --probe 0,0.1
# The published series for the solution gives 87.7023 at that point.
format: 1
title: Motz's problem
box: [[-1, 1], [0, 1]]
material: { diffusion: 1 }
boundary:
  - { side: ymin, where: x <= 0, type: dirichlet, value: 0 }
  - { side: xmax, type: dirichlet, value: 500 }
  - { type: neumann, value: 0 } # all the rest is insulated
