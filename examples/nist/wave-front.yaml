# Poisson's equation with a steep front along a circle, whose centre is just outside the square.
#   jumpgrid solve examples/nist/wave-front.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST wave front
let:
  steepness: 1000
  radius: sqrt((x + 0.05)^2 + (y + 0.05)^2)
box: [[0, 1], [0, 1]]
material:
  exact: atan(steepness*(radius - 0.7))
