# The sample of docs/sizing-guide.md: a first sketch, with every pipe and orifice guessed.
title: Three coolers on one pump
fluid: {name: water, temperature: 28 degC}

nodes:
  basin: {head: 0 m}
  header: {elevation: 1 m}
  hall: {elevation: 1 m}
  yard: {elevation: 3 m}
  tower: {head: 6 m}

links:
  duty:
    from: basin
    to: header
    size: DN100
    schedule: 40
    parts:
      - {type: idelchik.angled_entrance, angle: 90 deg}
      - {type: pipe, length: 6 m, material: steel}
      - {name: strainer, type: loss, k: 3}
      - name: pump
        type: pump
        curve: [[0 L/s, 36 m], [10 L/s, 34 m], [20 L/s, 28 m], [28 L/s, 19 m]]
        npsh_curve: [[10 L/s, 2.5 m], [20 L/s, 4 m], [28 L/s, 7 m]]
  main: {from: header, to: hall, type: pipe, length: 60 m, size: DN80, schedule: 40, material: steel}
  spur: {from: hall, to: yard, type: pipe, length: 140 m, size: DN80, schedule: 40, material: steel}
  press:  # next to the pump, so it takes too much
    from: header
    to: tower
    size: DN80
    schedule: 40
    parts:
      - {type: pipe, length: 30 m, material: steel}
      - {name: cooler, type: equipment, rated_flow: 4 L/s, rated_loss: 40 kPa}
      - {name: trim, type: idelchik.rounded_orifice, orifice_diameter: 35 mm, radius: 2 mm}
  furnace:
    from: hall
    to: tower
    size: DN80
    schedule: 40
    parts:
      - {type: pipe, length: 80 m, material: steel}
      - {name: cooler, type: equipment, rated_flow: 8 L/s, rated_loss: 70 kPa}
      - {name: trim, type: idelchik.rounded_orifice, orifice_diameter: 35 mm, radius: 2 mm}
  compressor:
    from: yard
    to: tower
    size: DN80
    schedule: 40
    parts:
      - {type: pipe, length: 190 m, material: steel}
      - {name: cooler, type: equipment, rated_flow: 6 L/s, rated_loss: 60 kPa}
      - {name: trim, type: idelchik.rounded_orifice, orifice_diameter: 35 mm, radius: 2 mm}

scenarios:
  fouled:
    links: {duty: {parts: {strainer: {k: 12}}}}
  heatwave:
    inherits: fouled
    fluid: {temperature: 40 degC}
    nodes: {basin: {head: -0.5 m}}
  press_off:
    links: {press: {status: closed}}

design:
  catalogues:
    steel: {schedule: 40, min: DN40, max: DN150, cost_per_kg: 4}
  vary:
    - {links: all, except: duty, catalogue: steel}
    - {links: all, part: trim, parameter: orifice_diameter, min: 15 mm, max: 70 mm}
  require:
    - {link: press, flow: 4 L/s, scenario: base}
    - {link: furnace, flow: 8 L/s, scenario: base}
    - {link: compressor, flow: 6 L/s, scenario: base}
    - {link: furnace, flow: {min: 7 L/s}}
    - {links: all, velocity: {max: 2.5 m/s}}
    - {link: duty, npsh_margin: {min: 1 m}}
