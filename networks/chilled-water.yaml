# A closed glycol circuit with a coil on each of three floors, piped in direct return. The nearer
# floors are throttled so that the top one gets its share.
title: Chilled-water loop
fluid: {name: propylene_glycol, concentration: 30 %, temperature: 6 degC}

nodes:
  vessel: {elevation: 0 m, pressure: 2 bar}  # the expansion vessel fixes the loop's pressure
  discharge: {elevation: 0 m}
  supply1: {elevation: 4 m}
  supply2: {elevation: 8 m}
  supply3: {elevation: 12 m}
  return1: {elevation: 4 m}
  return2: {elevation: 8 m}
  return3: {elevation: 12 m}

links:
  pump:
    from: vessel
    to: discharge
    type: pump
    curve: [[0 L/s, 22 m], [4 L/s, 21 m], [8 L/s, 17.5 m], [12 L/s, 11 m]]
    efficiency: 0.68
  chiller:
    from: discharge
    to: supply1
    diameter: 77.9 mm
    parts:
      - {name: evaporator, type: equipment, rated_flow: 8 L/s, rated_loss: 55 kPa, exponent: 1.8}
      - {name: meter, type: iso5167.orifice, orifice_diameter: 50 mm}
      - {type: pipe, length: 22 m, roughness: 0.05 mm}
      - {type: darby.fitting, style: elbow_90_flanged, count: 4}
  up2: {from: supply1, to: supply2, type: pipe, length: 12 m, diameter: 62.7 mm, roughness: 0.05 mm}
  up3: {from: supply2, to: supply3, type: pipe, length: 12 m, diameter: 52.5 mm, roughness: 0.05 mm}
  floor1:
    from: supply1
    to: return1
    diameter: 52.5 mm
    parts:
      - {type: pipe, length: 18 m, roughness: 0.05 mm}
      - {name: coil, type: equipment, rated_flow: 2.7 L/s, rated_loss: 32 kPa, exponent: 1.8}
      - {name: control, type: valve, kv: 25, characteristic: equal_percentage, opening: 0.88}
  floor2:
    from: supply2
    to: return2
    diameter: 52.5 mm
    parts:
      - {type: pipe, length: 18 m, roughness: 0.05 mm}
      - {name: coil, type: equipment, rated_flow: 2.7 L/s, rated_loss: 32 kPa, exponent: 1.8}
      - {name: control, type: valve, kv: 25, characteristic: equal_percentage, opening: 0.94}
  floor3:
    from: supply3
    to: return3
    diameter: 52.5 mm
    parts:
      - {type: pipe, length: 18 m, roughness: 0.05 mm}
      - {name: coil, type: equipment, rated_flow: 2.7 L/s, rated_loss: 32 kPa, exponent: 1.8}
      - {name: control, type: valve, kv: 25, characteristic: equal_percentage, opening: 1}
  down3: {from: return3, to: return2, type: pipe, length: 12 m, diameter: 52.5 mm, roughness: 0.05 mm}
  down2: {from: return2, to: return1, type: pipe, length: 12 m, diameter: 62.7 mm, roughness: 0.05 mm}
  back:
    from: return1
    to: vessel
    diameter: 77.9 mm
    parts:
      - {type: pipe, length: 20 m, roughness: 0.05 mm}
      - {type: darby.fitting, style: elbow_90_flanged, count: 4}
      - {name: strainer, type: blevins.wire_screen, porosity: 0.4, gap: 1 mm}

expect:
  source: Newton's method in SciPy on all flows and heads, with the laws from fluids 1.0.22 or written separately; the glycol from CoolProp's coefficients
  tolerance: 0.01 %
  nodes:
    supply3: {pressure: 1.62249 bar}
  links:
    pump: {flow: 8.04642 L/s}
    floor1: {flow: 2.71098 L/s}
    floor2: {flow: 2.68845 L/s}
    floor3: {flow: 2.64699 L/s}
