format: 1
title: A layered wall warming up, in 1D
box: [[0, 1]]
time: { end: 0.3 }
interface:
  block: [[0.35, 0.6]]
inside: { diffusion: 0.2, initial: 0 }
outside: { diffusion: 1, initial: 0 }
jump: { resistance: 0.2 }
boundary:
  - { side: xmin, type: dirichlet, value: 1 - exp(-(10*t)^2) }
  - { side: xmax, type: neumann, value: 0 }
