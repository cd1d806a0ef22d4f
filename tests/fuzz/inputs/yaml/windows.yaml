---
title: >
  20 °C
  loop
units: US
fluid: {pressure: 50, temperature: 250}
tables:
  nodes: [rows.csv]
nodes:
  ? a
  : {static_pressure: 0,24 bar}
  b: !!map &b {}
  c: *b # same
...
