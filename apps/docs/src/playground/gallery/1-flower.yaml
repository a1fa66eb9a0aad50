format: 1
title: A jump across a flower
box: [[-1, 1], [-1, 1]]
interface:
  polar:
    radius: 0.55 + 0.15*sin(5*theta)
# Sources, jumps and boundary
# values follow from `exact`.
inside:
  diffusion: 2 + x*y
  exact: 1 + exp(x)*cos(2*y)/2
outside:
  diffusion: 100
  exact: sin(3*x)*cos(2*y)/2 + 0.5
