format: 1
title: A wave through a lens
box: [[-1, 1], [-1, 1]]
complex: true
let: { k: 12 }
interface:
  ball: { center: [-0.2, 0], radius: 0.4 }
inside:
  reaction: -(1.4*k)^2
outside:
  reaction: -k^2
# A plane wave comes in, and what is
# scattered leaves.
boundary:
  type: robin
  a: -i*k
  b: 1
  value: i*k*(nx - 1)*exp(i*k*x)
