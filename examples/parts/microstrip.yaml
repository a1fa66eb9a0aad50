# A copper trace at 1 V on an FR-4 board, in a grounded shield. Lengths are in mm.
#   jumpgrid solve examples/parts/microstrip.yaml --out microstrip.png
# The trace carries a charge of 13.680 ε₀ for each unit of length, which makes it a line of 49.8 Ω.
# The figure is from adaptive and from graded finite elements.
format: 1
title: A shielded microstrip
let:
  width: 3
  copper: 0.035
  board: 1.6
  permittivity: 4.4
box: [[-16, 16], [0, 16]]
domain:
  complement:
    block: [[-width/2, width/2], [board, board + copper]]
regions:
  - name: board
    shape: { levelSet: y - board }
    material: { diffusion: permittivity }
material: { diffusion: 1 } # air
boundary:
  - { side: domain, type: dirichlet, value: 1 } # the trace
  - { type: dirichlet, value: 0 } # the shield
