# Laplace's equation on a square less one quadrant. The gradient is infinite at the inner corner.
#   jumpgrid solve examples/nist/reentrant-corner.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST re-entrant corner
let:
  radius: sqrt(x^2 + y^2)
  angle: 3*pi/4 + atan2(-x - y, y - x) # the polar angle, with its jump in the missing quadrant
box: [[-1, 1], [-1, 1]]
domain:
  complement:
    block: [[0, 2], [-2, 0]]
material:
  source: 0
  exact: radius^(2/3)*sin(2*angle/3)
