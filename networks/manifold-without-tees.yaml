# manifold.yaml with plain junctions for its tees, as a solver without them would have it. Only
# friction is left, so the near outlets seem to get the most.
title: Ten-outlet manifold without tee losses
fluid: {name: water, temperature: 20 degC}

nodes:
  inlet: {demand: -6 L/s}
  t1: {}
  t2: {}
  t3: {}
  t4: {}
  t5: {}
  t6: {}
  t7: {}
  t8: {}
  t9: {}
  t10: {}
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
    inlet: {pressure: 4.98943 kPa}
  links:
    out1: {flow: 0.675964 L/s}
    out2: {flow: 0.646803 L/s}
    out3: {flow: 0.623133 L/s}
    out4: {flow: 0.604512 L/s}
    out5: {flow: 0.590445 L/s}
    out6: {flow: 0.580378 L/s}
    out7: {flow: 0.573706 L/s}
    out8: {flow: 0.569779 L/s}
    out9: {flow: 0.567908 L/s}
    out10: {flow: 0.567372 L/s}
