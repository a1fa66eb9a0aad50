format: 1
title: Poisson's equation on a trefoil
box: [[-1, 1], [-1, 1]]
domain:
  polar: { radius: 0.75 + 0.12*cos(3*theta + 0.4) }
material: { exact: sin(5*x + 1)*cos(4*y) }
