# Four branch lines join two cross mains, so water reaches the six open sprinklers from both sides.
# The design check is the flow at the weakest one.
#
#   w4 ---- a4 - b4 - c4 -- e4
#   w3 ---- a3 - b3 - c3 -- e3
#   w2 -------------------- e2
#   w1 -------------------- e1
#   riser
title: Sprinkler grid
fluid: {name: water, temperature: 15 degC}

nodes:
  supply: {elevation: 0 m, pressure: 3.2 bar}
  w1: {elevation: 6 m}
  e1: {elevation: 6 m}
  w2: {elevation: 6 m}
  e2: {elevation: 6 m}
  w3: {elevation: 6 m}
  e3: {elevation: 6 m}
  w4: {elevation: 6 m}
  e4: {elevation: 6 m}
  a3: &k80 {elevation: 6 m, nozzle: {flow: 80 L/min, pressure: 1 bar}}
  b3: *k80
  c3: *k80
  a4: *k80
  b4: *k80
  c4: *k80

links:
  riser:
    from: supply
    to: w1
    diameter: 77.9 mm
    parts:
      - {name: alarm_valve, type: crane.swing_check_valve}
      - {type: pipe, length: 24 m, hazen_williams: 120}
      - {type: crane.threaded_elbow, count: 3}
  west1: {from: w1, to: w2, type: pipe, length: 3.5 m, diameter: 62.7 mm, hazen_williams: 120}
  east1: {from: e1, to: e2, type: pipe, length: 3.5 m, diameter: 52.5 mm, hazen_williams: 120}
  west2: {from: w2, to: w3, type: pipe, length: 3.5 m, diameter: 62.7 mm, hazen_williams: 120}
  east2: {from: e2, to: e3, type: pipe, length: 3.5 m, diameter: 52.5 mm, hazen_williams: 120}
  west3: {from: w3, to: w4, type: pipe, length: 3.5 m, diameter: 62.7 mm, hazen_williams: 120}
  east3: {from: e3, to: e4, type: pipe, length: 3.5 m, diameter: 52.5 mm, hazen_williams: 120}
  line1: {from: w1, to: e1, type: pipe, length: 36 m, diameter: 35.1 mm, hazen_williams: 120}
  line2: {from: w2, to: e2, type: pipe, length: 36 m, diameter: 35.1 mm, hazen_williams: 120}
  line3_1: {from: w3, to: a3, type: pipe, length: 24 m, diameter: 35.1 mm, hazen_williams: 120}
  line3_2: {from: a3, to: b3, type: pipe, length: 3 m, diameter: 35.1 mm, hazen_williams: 120}
  line3_3: {from: b3, to: c3, type: pipe, length: 3 m, diameter: 35.1 mm, hazen_williams: 120}
  line3_4: {from: c3, to: e3, type: pipe, length: 6 m, diameter: 35.1 mm, hazen_williams: 120}
  line4_1: {from: w4, to: a4, type: pipe, length: 24 m, diameter: 35.1 mm, hazen_williams: 120}
  line4_2: {from: a4, to: b4, type: pipe, length: 3 m, diameter: 35.1 mm, hazen_williams: 120}
  line4_3: {from: b4, to: c4, type: pipe, length: 3 m, diameter: 35.1 mm, hazen_williams: 120}
  line4_4: {from: c4, to: e4, type: pipe, length: 6 m, diameter: 35.1 mm, hazen_williams: 120}

expect:
  source: Newton's method in SciPy on all flows and heads, with the laws from fluids 1.0.22 or written separately
  tolerance: 0.01 %
  nodes:
    a4: {pressure: 1.4976 bar}
    b4: {pressure: 1.47793 bar}
    c3: {pressure: 1.4896 bar}
  links:
    riser: {flow: 585.842 L/min}
    line1: {flow: 127.227 L/min}
    line4_4: {flow: -125.115 L/min}
