format: 1
title: "Every key"
units: {length: m, diameter: mm, pressure: bara, flow: kg/s}
gravity: 9.81 m/s2
ambient_pressure: 0.95
fluid: {name: ethylene_glycol, concentration: 30 %, temperature: 7 degC}
definitions:
  - &steel {type: pipe, material: steel, size: DN50, schedule: 40}
nodes:
  a: {head: 30, elevation: 2, position: [0, 1]}
  t: {tee: {type: crane.tee, run: [p, q], branch: r}}
  b: {demand: 2, pressure_dependent: {minimum: 1, required: 2}}
  c: {nozzle: [{flow: 1, pressure: 2, backflow: true}]}
  null: {free_discharge: yes}
links:
  p: {<<: *steel, from: a, to: t, length: 10}
  q: {<<: [*steel], from: t, to: b, length: '5', vertices: [[1, 2]], one_way: forward}
  r:
    from: t
    to: c
    diameter: 50
    parts:
      - {name: trim, type: idelchik.rounded_orifice, orifice_diameter: 20, radius: 1, count: 2}
      - type: pump
        form: linear
        curve: [[0, 40], [5, 1 bar]]
  s: {from: c, to: null, type: loss, k: 1, diameter: "50,5", status: closed}
switches:
  - {node: b, below: 2, link: r, set: {speed: 0.9}}
scenarios:
  hot: {fluid: {temperature: 60 degC}, links: {r: {parts: {trim: {radius: 2}, 2: {speed: 80 %}}}}}
  oil: {inherits: hot, fluid: {density: 870 kg/m3, viscosity: 44 cP}, nodes: {c: {nozzle: ~}}}
