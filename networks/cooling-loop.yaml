# A pump draws from the basin of a cooling tower, feeds a condenser and an oil cooler in parallel,
# and returns the water to the top of the tower.
#
#                      +--- condenser ---+
#   basin --- pump --- supply          return --- tower
#                      +--- oil_cooler --+
title: Cooling loop
fluid: {name: water, temperature: 28 degC}

nodes:
  basin: {elevation: 0 m, head: 1.5 m}       # 1.5 m of water above the intake
  suction: {elevation: 0 m}
  discharge: {elevation: 0 m}
  supply: {elevation: 3 m}
  return: {elevation: 3 m}
  tower: {elevation: 7 m, pressure: 0.3 bar} # what the spray header needs

links:
  intake:
    from: basin
    to: suction
    diameter: 128.2 mm                       # each part takes the bore of the one before
    parts:
      - {type: idelchik.angled_entrance, angle: 60 deg}
      - {name: strainer, type: idelchik.rounded_grid, hole_diameter: 10 mm, holes: 85, radius: 1 mm}
      - {type: pipe, length: 4 m, roughness: 0.05 mm}
  pump:
    from: suction
    to: discharge
    type: pump
    curve: [[0 m3/h, 27 m], [30 m3/h, 25.5 m], [60 m3/h, 21 m], [90 m3/h, 12.5 m]]
    efficiency: 0.74
  riser:
    from: discharge
    to: supply
    diameter: 102.3 mm
    parts:
      - {type: crane.swing_check_valve}
      - {type: pipe, length: 25 m, roughness: 0.05 mm}
      - {type: crane.bend, radius: 153.45 mm, count: 3}
  condenser:
    from: supply
    to: return
    diameter: 77.9 mm
    parts:
      - {type: pipe, length: 14 m, roughness: 0.05 mm}
      - {name: straightener, type: rennels.bevelled_grid, hole_diameter: 14 mm, holes: 19, thickness: 7 mm, bevel_angle: 45 deg}
      - {name: tubes, type: equipment, rated_flow: 45 m3/h, rated_loss: 0.55 bar, exponent: 1.8}
  oil_cooler:                                # the orifice keeps it from starving the condenser
    from: supply
    to: return
    diameter: 52.5 mm
    parts:
      - {type: pipe, length: 9 m, roughness: 0.05 mm}
      - {name: tubes, type: equipment, rated_flow: 15 m3/h, rated_loss: 0.25 bar}
      - {name: trim, type: idelchik.rounded_orifice, orifice_diameter: 22 mm, radius: 3 mm}
  return_line:
    from: return
    to: tower
    diameter: 102.3 mm
    parts:
      - {type: pipe, length: 32 m, roughness: 0.05 mm}
      - {type: crane.bend, radius: 153.45 mm, count: 4}
      - {type: crane.butterfly_valve}
      - {type: crane.exit}

expect:
  source: Newton's method in SciPy on all flows and heads, with the laws from fluids 1.0.22 or written separately
  tolerance: 0.01 %
  nodes:
    suction: {pressure: 0.122121 bar}
    supply: {pressure: 1.69113 bar}
  links:
    pump: {flow: 62.0542 m3/h}
    condenser: {flow: 48.5596 m3/h}
    oil_cooler: {flow: 13.4946 m3/h}
