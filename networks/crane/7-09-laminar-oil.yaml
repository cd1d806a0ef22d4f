# SAE 30 oil rises 50 ft through a 5 inch line. The flow is laminar, for which Crane's
# coefficients are too low, so each is flagged.
title: Crane example 7.9, laminar flow in valves, fittings and pipe
fluid: {density: 54.25668 lb/ft3, viscosity: 130 cP}
nodes:
  bottom: {elevation: 0 ft, demand: -400 gpm}
  top: {elevation: 50 ft, pressure: 0 psi}
links:
  line:
    from: bottom
    to: top
    diameter: 128.2 mm
    parts:
      - {type: crane.gate_valve}
      - {type: pipe, length: 300 ft, roughness: 0.0018 in}
      - {type: crane.angle_valve}
      - {type: crane.bend, radius: 128.2 mm}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.01 %
  nodes:
    bottom: {pressure: 26.06399 psi}
  diagnostics: [outside_validity]
