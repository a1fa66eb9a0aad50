# A section of an insulated roof, bridged by an aluminium profile: case 2 of ISO 10211. Units are m, W and °C.
#   jumpgrid solve examples/parts/roof.yaml --probe 0,0 --probe 0,0.0475
# The standard asks for a heat flow of 9.5 ± 0.1 W/m (adaptive finite elements give 9.4915), and for these
# temperatures within 0.1 K:
#   y = 0.0475: 7.1 at x = 0, 0.8 at x = 0.5
#   y = 0.0415: 7.9 at x = 0, 6.3 at x = 0.015, 0.8 at x = 0.5
#   y = 0.0365: 16.4 at x = 0, 16.3 at x = 0.015
#   y = 0:      16.8 at x = 0, 18.3 at x = 0.5
format: 1
title: A thermal bridge in a roof
let:
  concrete: 1.15
  aluminium: 230
  indoors: 20
  innerResistance: 0.11
  outerResistance: 0.06
box: [[0, 0.5], [0, 0.0475]]
regions:
  - name: slab
    shape: { block: [[0, 0.5], [0.0415, 0.0475]] }
    material: { diffusion: concrete }
  - name: batten
    shape: { block: [[0, 0.015], [0.0365, 0.0415]] }
    material: { diffusion: 0.12 }
  - name: profile
    shape:
      union:
        - block: [[0, 0.5], [0, 0.0015]] # the ceiling sheet
        - block: [[0, 0.0015], [0, 0.0365]] # the web
        - block: [[0, 0.015], [0.035, 0.0365]] # the flange
    material: { diffusion: aluminium }
material: { diffusion: 0.029 } # the insulation
# In each Robin condition, b is the conductivity of the material at that face.
boundary:
  - { side: ymin, type: robin, a: 1/innerResistance, b: aluminium, value: indoors/innerResistance }
  - { side: ymax, type: robin, a: 1/outerResistance, b: concrete, value: 0 }
  - { side: [xmin, xmax], type: neumann, value: 0 }
