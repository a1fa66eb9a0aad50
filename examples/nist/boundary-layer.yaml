# Convection with little diffusion, which leaves thin layers along the right and top sides.
#   jumpgrid solve examples/nist/boundary-layer.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST boundary layer
let:
  epsilon: 0.001
  rightLayer: 1 - exp((x - 1)/epsilon)
  topLayer: 1 - exp((y - 1)/epsilon)
box: [[-1, 1], [-1, 1]]
material:
  diffusion: epsilon
  velocity: [2, 1]
  exact: rightLayer*topLayer*cos(pi*(x + y))
