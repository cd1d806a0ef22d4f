# A capped header feeds ten like outlets. The flow slows along it, so its static pressure rises, and
# the far outlets get the most. Compare manifold-without-tees.yaml; see docs/tees.md.
title: Ten-outlet manifold
fluid: {name: water, temperature: 20 degC}

nodes:
  inlet: {demand: -6 L/s}
  # A tee takes its bores from its links.
  t1: {tee: {type: crane.tee, run: [h1, h2], branch: out1}}
  t2: {tee: {type: crane.tee, run: [h2, h3], branch: out2}}
  t3: {tee: {type: crane.tee, run: [h3, h4], branch: out3}}
  t4: {tee: {type: crane.tee, run: [h4, h5], branch: out4}}
  t5: {tee: {type: crane.tee, run: [h5, h6], branch: out5}}
  t6: {tee: {type: crane.tee, run: [h6, h7], branch: out6}}
  t7: {tee: {type: crane.tee, run: [h7, h8], branch: out7}}
  t8: {tee: {type: crane.tee, run: [h8, h9], branch: out8}}
  t9: {tee: {type: crane.tee, run: [h9, h10], branch: out9}}
  t10: {tee: {type: crane.tee, run: [h10, h11], branch: out10}}
  cap: {}
  basin: {head: 0 m}

links:
  h1: {from: inlet, to: t1, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h2: {from: t1, to: t2, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h3: {from: t2, to: t3, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h4: {from: t3, to: t4, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h5: {from: t4, to: t5, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h6: {from: t5, to: t6, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h7: {from: t6, to: t7, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h8: {from: t7, to: t8, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h9: {from: t8, to: t9, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h10: {from: t9, to: t10, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  h11: {from: t10, to: cap, type: pipe, length: 0.3 m, diameter: 52.5 mm, roughness: 0.05 mm}
  # k is the velocity head lost at the exit.
  out1: {from: t1, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out2: {from: t2, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out3: {from: t3, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out4: {from: t4, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out5: {from: t5, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out6: {from: t6, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out7: {from: t7, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out8: {from: t8, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out9: {from: t9, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}
  out10: {from: t10, to: basin, type: pipe, length: 1 m, diameter: 20.9 mm, roughness: 0.05 mm, k: 1}

expect:
  source: Newton's method in SciPy on all flows and heads, with the laws from fluids 1.0.22
  tolerance: 0.01 %
  nodes:
    inlet: {pressure: 8.26668 kPa}
  links:
    out1: {flow: 0.526747 L/s}
    out2: {flow: 0.542862 L/s}
    out3: {flow: 0.560327 L/s}
    out4: {flow: 0.578438 L/s}
    out5: {flow: 0.596445 L/s}
    out6: {flow: 0.61358 L/s}
    out7: {flow: 0.629073 L/s}
    out8: {flow: 0.642168 L/s}
    out9: {flow: 0.652128 L/s}
    out10: {flow: 0.658232 L/s}
