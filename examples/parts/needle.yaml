# A needle at 1 V, a unit above a grounded plane. It is a hyperboloid, and x is the distance from its axis.
#   jumpgrid solve examples/parts/needle.yaml --probe 1e-9,1
# The potential is known in prolate spheroidal coordinates, and the far sides of the box hold it.
# The field at the tip is focus/(tipRadius*atanh(1/focus)): 33.519, or 241.24 with --set tipRadius=0.001.
format: 1
title: The field at a needle's tip
let:
  tipRadius: 0.01
  focus: sqrt(1 + tipRadius)
  toLowerFocus: sqrt(x^2 + (y + focus)^2)
  toUpperFocus: sqrt(x^2 + (y - focus)^2)
  eta: (toLowerFocus - toUpperFocus)/(2*focus)
  potential: log((1 + eta)/(1 - eta))/log((focus + 1)/(focus - 1))
# A diffusion of x makes the equation axisymmetric. It must be positive, so the box starts just off the axis.
box: [[1e-9, 2], [0, 2]]
domain:
  levelSet: y - sqrt(1 + x^2/tipRadius)
material: { diffusion: x }
boundary:
  - { side: domain, type: dirichlet, value: 1 } # the needle
  - { side: xmin, type: neumann, value: 0 } # the axis
  - { type: dirichlet, value: potential }
