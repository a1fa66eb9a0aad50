format: 1
title: A round plate with an insulated hole
box: [[-1.1, 1.1], [-1.1, 1.1]]
domain:
  difference:
    - ball: { center: [0, 0], radius: 1 }
    - ball: { center: [0.3, 0.1], radius: 0.35 }
material: { source: 1 }
boundary:
  - { where: x^2 + y^2 > 0.8, type: dirichlet, value: 0 }
  - { type: neumann, value: 0 }
