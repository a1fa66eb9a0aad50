# A Helmholtz equation whose waves shorten towards the origin.
#   jumpgrid solve examples/nist/oscillatory.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST oscillatory
let:
  phase: 1/(1/(10*pi) + sqrt(x^2 + y^2))
box: [[0, 1], [0, 1]]
material:
  reaction: -(phase^4)
  exact: sin(phase)
