# 100 gpm join 300 gpm in an equal tee. The branch's K is negative: the run drags it along.
title: Crane example 7.35, converging tee
fluid: {density: 998 kg/m3, viscosity: 1.1 cP}
nodes:
  main: {demand: -300 gpm}
  side: {demand: -100 gpm}
  joint: {tee: {type: crane.tee, run: [a, b], branch: c, diameter: 102.26 mm}}
  outlet: {head: 0 ft}
links:                                       # without loss, so that the heads are the tee's alone
  a: {from: main, to: joint, type: loss, k: 0, diameter: 102.26 mm}
  b: {from: joint, to: outlet, type: loss, k: 0, diameter: 102.26 mm}
  c: {from: side, to: joint, type: loss, k: 0, diameter: 102.26 mm}
expect:
  source: Crane TP-410, as solved in the documentation of fluids
  tolerance: 0.01 %
  nodes:
    main: {head: 0.513285 ft}
    side: {head: -0.0666283 ft}
