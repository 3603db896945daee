format: 1
name: Eight hydrocarbons
components:
  Propane: {}
  Isobutane: {}
  N-butane: {}
  Isopentane: {}
  N-pentane: {}
  N-hexane: {}
  N-heptane: {}
  N-octane: {}
feeds:
  F:
    temperature: 40
    flows: {Propane: 0.4, Isobutane: 1.5, N-butane: 2.4, Isopentane: 2.4, N-pentane: 4.2, N-hexane: 2.9, N-heptane: 4.3, N-octane: 3.8}
products:
  Propane product:
    flows: {Propane: 0.4}
  Isobutane product:
    flows: {Isobutane: 1.5}
  N-butane product:
    flows: {N-butane: 2.4}
  Isopentane product:
    flows: {Isopentane: 2.4}
  N-pentane product:
    flows: {N-pentane: 4.2}
  N-hexane product:
    flows: {N-hexane: 2.9}
  N-heptane product:
    flows: {N-heptane: 4.3}
  N-octane product:
    flows: {N-octane: 3.8}
columns:
  pressures: [1.1, 3, 7, 16]
  recovery: 0.99
  reflux_factor: 1.2
utilities:
  HP steam: {kind: hot, temperature: 250, price: 290}
  MP steam: {kind: hot, temperature: 184, price: 240}
  LP steam: {kind: hot, temperature: 140, price: 210}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 12}
exchangers: {min_approach: 10, u: 0.7, area_cost: 100}
