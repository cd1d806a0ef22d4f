# A flat coil with seven return bends, at the r/D of 5 that fluids takes. The book has 19609 Pa.
title: Crane example 7.11, flat heating coil
fluid: {name: water, temperature: 80 degC}
nodes:
  in: {pressure: 2 bar}
  out: {demand: 60 L/min}
links:
  coil:
    from: in
    to: out
    diameter: 26.64 mm
    parts:
      - {type: pipe, length: 9 m, roughness: 0.0018 in}
      - {type: rennels.bend, radius: 133.2 mm, angle: 180 deg, roughness: 0.0018 in, count: 7}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.05 %
  links:
    coil: {pressure_loss: 18501.93 Pa}
