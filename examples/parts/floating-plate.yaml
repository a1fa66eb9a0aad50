# An unconnected metal plate between the electrodes of a capacitor. A very large permittivity stands for the metal.
#   jumpgrid solve examples/parts/floating-plate.yaml --probe 0.5,0.305
# The plate floats at 0.33813 V, and each electrode carries a charge of 1.07835. With --set thickness=0.01 they are
# 0.30376 and 1.00624. Two finite element codes agree on these figures.
format: 1
title: A floating conductor
let:
  thickness: 0.1
box: [[0, 1], [0, 1]]
interface:
  block: [[0.2, 0.8], [0.3, 0.3 + thickness]]
inside: { diffusion: 1e6 }
outside: { diffusion: 1 }
boundary:
  - { side: ymin, type: dirichlet, value: 0 }
  - { side: ymax, type: dirichlet, value: 1 }
  - { side: [xmin, xmax], type: neumann, value: 0 }
