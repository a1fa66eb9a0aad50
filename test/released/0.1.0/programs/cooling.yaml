format: 1
box: [[0, 1]]
time: { end: 0.5 }
material: { exact: exp(-t) * cos(2*x) }
