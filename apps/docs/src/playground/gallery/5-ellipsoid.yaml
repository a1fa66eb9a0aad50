format: 1
title: An ellipsoid, in 3D
box: [[-1, 1], [-1, 1], [-1, 1]]
interface:
  levelSet: (x/0.75)^2 + (y/0.55)^2 + (z/0.45)^2 - 1
inside:
  diffusion: 1
  exact: 2 + sin(2*x + 1)*cos(y)*exp(z/2)/2
outside:
  diffusion: 80
  exact: 1 + cos(x - y + z)/2
