# Kellogg's problem: two materials in alternate quadrants. The solution goes as r^0.1 where they meet.
#   jumpgrid solve examples/nist/intersecting-interfaces.yaml
# The known answer is `exact`, from W. F. Mitchell, "A collection of 2D elliptic problems for testing adaptive
# algorithms", NISTIR 7668.
format: 1
title: NIST intersecting interfaces
let:
  contrast: 161.4476387975881
  tau: 0.1
  rho: pi/4
  sigma: -14.92256510455152
  radial: (x^2 + y^2)^(tau/2)
  # The angular factor in each quadrant. Each angle is taken from that quadrant's first side.
  first: cos(tau*(pi/2 - sigma))*cos(tau*(atan2(y, x) - pi/2 + rho))
  second: cos(tau*rho)*cos(tau*(atan2(-x, y) - pi/2 + sigma))
  third: cos(tau*sigma)*cos(tau*(atan2(-y, -x) - rho))
  fourth: cos(tau*(pi/2 - rho))*cos(tau*(atan2(x, -y) - sigma))
box: [[-1, 1], [-1, 1]]
regions:
  - name: upper right
    shape: { block: [[0, 2], [0, 2]] }
    material: { diffusion: contrast, source: 0, exact: radial*first }
    jump: { value: 0, flux: 0 }
  - name: lower left
    shape: { block: [[-2, 0], [-2, 0]] }
    material: { diffusion: contrast, source: 0, exact: radial*third }
    jump: { value: 0, flux: 0 }
material:
  diffusion: 1
  source: 0
  exact: radial*if(y > x, second, fourth)
