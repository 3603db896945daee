format: 1
name: Benzene and toluene
components:
  Benzene: {}
  Toluene: {}
feeds:
  F:
    temperature: 40
    flows: {Benzene: 3.905592, Toluene: 4.6069215}
products:
  Benzene product:
    flows: {Benzene: 3.905592}
  Toluene product:
    flows: {Toluene: 4.6069215}
columns:
  pressures: [1.01325]
  recovery: 0.99
  reflux_factor: 1.2
utilities:
  HP steam: {kind: hot, temperature: 250, price: 290}
  MP steam: {kind: hot, temperature: 184, price: 240}
  LP steam: {kind: hot, temperature: 140, price: 210}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 12}
exchangers: {min_approach: 10, u: 0.7, area_cost: 100}
