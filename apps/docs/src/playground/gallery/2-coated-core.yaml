format: 1
title: A hot core with contact resistance
box: [[-1, 1], [-1, 1]]
regions:
  - name: core
    shape:
      ball: { center: [0.1, 0], radius: 0.25 }
    material: { diffusion: 5, source: 40 }
    jump: { resistance: 0.1 }
  - name: coat
    shape:
      levelSet: (x/0.75)^2 + (y/0.55)^2 - 1
    material: { diffusion: 0.8 }
material: { diffusion: 2 }
boundary: { type: dirichlet, value: 0 }
