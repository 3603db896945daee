format: 1
name: Five light alkanes
components:
  Propane: {}
  Isobutane: {}
  N-butane: {}
  Isopentane: {}
  N-pentane: {}
feeds:
  F:
    temperature: 40
    flows: {Propane: 0.56, Isobutane: 2.2, N-butane: 3.66, Isopentane: 3.64, N-pentane: 6.36}
products:
  Propane product:
    flows: {Propane: 0.56}
  Isobutane product:
    flows: {Isobutane: 2.2}
  N-butane product:
    flows: {N-butane: 3.66}
  Isopentane product:
    flows: {Isopentane: 3.64}
  N-pentane product:
    flows: {N-pentane: 6.36}
columns:
  pressures: [2, 4, 7, 11, 16]
  recovery: 0.99
  reflux_factor: 1.2
utilities:
  HP steam: {kind: hot, temperature: 250, price: 290}
  MP steam: {kind: hot, temperature: 184, price: 240}
  LP steam: {kind: hot, temperature: 140, price: 210}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 12}
exchangers: {min_approach: 10, u: 0.7, area_cost: 100}
