# Poisson's equation with a re-entrant corner, a circular front, a peak and a boundary layer together.
#   jumpgrid solve examples/nist/multiple-difficulties.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST multiple difficulties
let:
  angle: 3*pi/4 + atan2(-x - y, y - x) # the polar angle, with its jump in the missing quadrant
  singularity: (x^2 + y^2)^(1/3)*sin(2*angle/3)
  wave: atan(200*(sqrt(x^2 + (y + 3/4)^2) - 3/4))
  bump: exp(-1000*((x + sqrt(5)/4)^2 + (y + 1/4)^2))
  bottomLayer: exp(-100*(y + 1))
box: [[-1, 1], [-1, 1]]
domain:
  complement:
    block: [[0, 2], [-2, 0]]
material:
  exact: singularity + wave + bump + bottomLayer
