# 650 gpm divide into 400 straight on and 250 at 45°. The run's K is negative: the branch takes the
# slow water from near the wall.
title: Crane example 7.36, diverging wye
fluid: {density: 998 kg/m3, viscosity: 1.1 cP}
nodes:
  inlet: {head: 0 ft}
  fork: {tee: {type: crane.tee, run: [a, b], branch: c, diameter: 146.36 mm, angle: 45 deg}}
  main: {demand: 400 gpm}
  side: {demand: 250 gpm}
links:                                       # without loss, so that the heads are the wye's alone
  a: {from: inlet, to: fork, type: loss, k: 0, diameter: 146.36 mm}
  b: {from: fork, to: main, type: loss, k: 0, diameter: 146.36 mm}
  c: {from: fork, to: side, type: loss, k: 0, diameter: 146.36 mm}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.01 %
  nodes:
    main: {head: 0.0678542 ft}
    side: {head: -0.461753 ft}
