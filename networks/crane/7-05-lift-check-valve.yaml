# A 65 mm lift check valve in an 80 mm line. The book has 14450 Pa, from a K of 26.3.
title: Crane example 7.5, lift check valve
fluid: {density: 998.2 kg/m3, viscosity: 1 cP}
nodes:
  in: {pressure: 2 bar}
  out: {demand: 300 L/min}
links:
  valve: {from: in, to: out, type: crane.lift_check_valve, diameter: 77.9 mm, seat_diameter: 62.7 mm, ft: 0.017}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.001 %
  links:
    valve: {pressure_loss: 13666.04 Pa}
