format: 1
let: { contrast: 10 }
box: [[-1, 1], [-1, 1]]
interface: { ball: { center: [0, 0], radius: 0.55 } }
inside: { diffusion: contrast, exact: exp(x) * cos(y) }
outside: { diffusion: 1, exact: sin(x + 2*y) }
