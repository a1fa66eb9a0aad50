# A plate held at 100 °C along the bottom, insulated on the left, and cooled by air at 0 °C on the other two sides.
#   jumpgrid solve examples/parts/nafems-t4.yaml --probe 0.6,0.2
# This is the NAFEMS thermal benchmark T4. The temperature at that point is 18.2538 °C.
format: 1
title: A plate with convection
let:
  conductivity: 52
  film: 750 # the heat transfer coefficient
box: [[0, 0.6], [0, 1]]
material: { diffusion: conductivity }
boundary:
  - { side: [xmax, ymax], type: robin, a: film, b: conductivity, value: 0 }
  - { side: xmin, type: neumann, value: 0 }
  - { side: ymin, type: dirichlet, value: 100 }
