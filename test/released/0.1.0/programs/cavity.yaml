format: 1
let: { radius: 0.5 }
box: [[-1, 1], [-1, 1], [-1, 1]]
domain: { complement: { ball: { center: [0, 0, 0], radius: radius } } }
boundary:
  - { side: domain, type: dirichlet, value: 0 }
  - { type: neumann, value: 1 }
