# A chip of 30 W under a copper spreader and an aluminium sink with eight fins, in air at 25 °C. Units are mm, W and °C.
#   jumpgrid solve examples/parts/heat-sink.yaml --probe 0,0,-2.7
# The peak, at that point, is 61.26 °C and the coolest fin tip is at 51.50 °C, by graded finite elements.
format: 1
title: A finned heat sink
let:
  watts: 30
  air: 25
  film: 50e-6 # the heat transfer coefficient
  silicon: 0.13
  copper: 0.39
  aluminium: 0.2
box: [[-21, 21], [-21, 21], [-4, 31]]
domain:
  union:
    - &chip { block: [[-5, 5], [-5, 5], [-2.7, -2]] }
    - &spreader { block: [[-15, 15], [-15, 15], [-2, 0]] }
    # The sink: a base, and fins 1.5 thick at a pitch of 5.5.
    - union:
        - block: [[-20, 20], [-20, 20], [0, 5]]
        - block: [[-20, -18.5], [-20, 20], [5, 30]]
        - block: [[-14.5, -13], [-20, 20], [5, 30]]
        - block: [[-9, -7.5], [-20, 20], [5, 30]]
        - block: [[-3.5, -2], [-20, 20], [5, 30]]
        - block: [[2, 3.5], [-20, 20], [5, 30]]
        - block: [[7.5, 9], [-20, 20], [5, 30]]
        - block: [[13, 14.5], [-20, 20], [5, 30]]
        - block: [[18.5, 20], [-20, 20], [5, 30]]
regions:
  - name: chip
    shape: *chip
    material: { diffusion: silicon, source: watts/(10*10*0.7) }
  - name: spreader
    shape: *spreader
    material: { diffusion: copper }
material: { diffusion: aluminium }
# Every face is cooled alike. In each condition, b is the conductivity of the material at that face.
boundary:
  - { where: z < -2 - 1e-6, type: robin, a: film, b: silicon, value: film*air }
  - { where: z < -1e-6, type: robin, a: film, b: copper, value: film*air }
  - { type: robin, a: film, b: aluminium, value: film*air }
