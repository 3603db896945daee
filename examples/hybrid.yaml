# Propylene and propane boil 6 K apart, so a membrane parts them more cheaply than a column. Butane is still distilled off.
# The membrane, its cost, the feed and the prices are illustrative: they are invented, and describe no real unit.
format: 1
name: A membrane beside generated columns

components:
  Propylene: {}
  Propane: {}
  Butane: {}

feeds:
  LPG: {temperature: 40 °C, flows: {Propylene: 9 t/h, Propane: 6 t/h, Butane: 10 t/h}}

products:
  Propylene product: {flows: {Propylene: {}}}
  Propane product: {flows: {Propane: {}}}
  Butane product: {flows: {Butane: {}}}

separators:
  Membrane:
    method: membrane
    top: [Propylene]
    bottom: [Propane]
    inlet_temperature: 45 °C
    top_temperature: 45 °C
    bottom_temperature: 45 °C
    cost: 15 $/t   # illustrative, with its compressor

columns:
  pressures: auto

utilities:
  MP steam: {kind: hot, temperature: 184 °C, price: 8.5 $/GJ}
  LP steam: {kind: hot, temperature: 140 °C, price: 7.5 $/GJ}
  Water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

exchangers: {min_approach: 10 K, u: 700 W/(m² K), area_cost: 100}
