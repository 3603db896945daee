# Benzene, toluene and p-xylene. Sephex knows them by name, and works out the columns.
# The feed and the prices are illustrative.
format: 1
name: Benzene, toluene and xylene, with generated columns

components:
  Benzene: {}
  Toluene: {}
  Xylene: {lookup: p-xylene}

feeds:
  Aromatics: {temperature: 40 °C, flows: {Benzene: 120 kmol/h, Toluene: 160 kmol/h, Xylene: 100 kmol/h}}

products:
  Benzene product: {flows: {Benzene: {}}}
  Toluene product: {flows: {Toluene: {}}}
  Xylene product: {flows: {Xylene: {}}}

columns:
  pressures: auto
  recovery: 99%
  reflux_factor: 1.2

utilities:
  HP steam: {kind: hot, temperature: 250 °C, price: 10 $/GJ}
  MP steam: {kind: hot, temperature: 184 °C, price: 8.5 $/GJ}
  Water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

exchangers: {min_approach: 10 K, u: 700 W/(m² K), area_cost: 100}
