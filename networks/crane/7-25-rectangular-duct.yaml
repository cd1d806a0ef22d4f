# A concrete overflow aqueduct under 200 ft of head. The book has 30600 ft³/s, without iterating.
title: Crane example 7.25, rectangular duct
fluid: {density: 62.364 lb/ft3, viscosity: 1.1 cP}
nodes:
  reservoir: {elevation: 0 ft, head: 200 ft}
  river: {head: 0 ft}
links:
  aqueduct:
    from: reservoir
    to: river
    parts:
      # The entrance, at the K that fluids takes, in a round bore with the duct's area.
      - {type: loss, k: 0.57, diameter: 22.91749 ft}
      - {type: rectangular_duct, length: 1000 ft, width: 16.5 ft, height: 25 ft, roughness: 0.01 ft}
      - {type: crane.exit}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.001 %
  links:
    aqueduct: {flow: 30135.249 ft3/s}
