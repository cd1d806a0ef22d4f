# 1900 barrels an hour of crude, over 50 miles and up 2000 ft. The book has 3406.5 ft and 1496 hp.
title: Crane example 7.17, a pump for an oil pipeline
fluid: {density: 54.64 lb/ft3, viscosity: 12.5 cP}
nodes:
  tank: {head: 0 ft}
  discharge: {elevation: 0 ft}
  terminal: {head: 2000 ft}
links:
  pump: {from: tank, to: discharge, type: pump, fixed_flow: 1330 gpm, efficiency: 0.67}
  pipeline: {from: discharge, to: terminal, type: pipe, length: 264000 ft, diameter: 307.04 mm, roughness: 0.0022 in}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.001 %
  nodes:
    discharge: {head: 3413.764 ft}
