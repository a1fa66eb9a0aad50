# Poisson's equation with a Gaussian peak a few thousandths wide, which a coarse grid misses.
#   jumpgrid solve examples/nist/peak.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST peak
let:
  sharpness: 1e5
  squaredDistance: (x - 0.51)^2 + (y - 0.117)^2
box: [[0, 1], [0, 1]]
material:
  exact: exp(-sharpness*squaredDistance)
