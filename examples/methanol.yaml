# Methanol is recovered from water. At a higher pressure a column's condenser is hot enough to boil another column.
# The feed and the prices are illustrative.
format: 1
name: Methanol from water

components:
  Methanol: {}
  Water: {}

feeds:
  Crude: {temperature: 40 °C, flows: {Methanol: 20 t/h, Water: 15 t/h}}

products:
  Methanol product: {flows: {Methanol: {}}}
  Waste water: {flows: {Water: {}}}

columns:
  pressures: auto

utilities:
  Steam: {kind: hot, temperature: 184 °C, price: 8.5 $/GJ}
  Cooling water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

exchangers: {min_approach: 10 K, u: 700 W/(m² K), area_cost: 100}
