# The head needed to lift 100 gpm by 400 ft. The book has 421 ft and 15.2 hp.
title: Crane example 7.15, power required for pumping
fluid: {density: 62.298 lb/ft3, viscosity: 0.95 cP}
nodes:
  sump: {head: 0 ft}
  discharge: {elevation: 0 ft}
  tank: {head: 400 ft}
links:
  pump: {from: sump, to: discharge, type: pump, fixed_flow: 100 gpm, efficiency: 0.7}
  line:
    from: discharge
    to: tank
    diameter: 77.92 mm
    parts:
      - {type: crane.lift_check_valve, seat_diameter: 62.68 mm}
      - {type: crane.gate_valve}
      - {type: pipe, length: 500 ft, roughness: 0.0022 in}
      - {type: crane.threaded_elbow, count: 4}
      - {type: crane.exit}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.001 %
  nodes:
    discharge: {head: 420.34993 ft}
