# A reservoir drains through 3 and 2 inch pipe. The book has 137 gpm and fluids 136.7, taking the
# bores to be as 3 to 2 in the coefficients; the true bores give a little more.
title: Crane example 7.19, flow from a reservoir
fluid: {density: 62.364 lb/ft3, viscosity: 1.1 cP}
nodes:
  reservoir: {head: 11.5 ft}
  air: {head: 0 ft}
links:
  line:
    from: reservoir
    to: air
    diameter: 77.92 mm
    parts:
      - {type: idelchik.sharp_entrance}
      - {type: crane.mitre_bend}
      - {type: crane.gate_valve}
      - {type: pipe, length: 10 ft, roughness: 0.0018 in}
      - {type: crane.reducer, outlet_diameter: 52.48 mm, angle: 180 deg}
      - {type: pipe, length: 20 ft, roughness: 0.0018 in}
      - {type: crane.exit}
expect:
  source: Crane TP-410, solved again in SciPy with the laws from fluids 1.0.22 and the true bores
  tolerance: 0.01 %
  links:
    line: {flow: 139.268 gpm}
