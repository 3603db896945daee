# Ethanol from beer. No column passes the azeotrope at 95% by mass, so one distils up to near it and a membrane dries the rest.
# The optimiser chooses how near. The membrane, its cost, the feed and the prices are illustrative, and describe no real unit.
format: 1
name: Ethanol from beer, with a column and a membrane

components:
  Ethanol: {}
  Water: {}

feeds:
  Beer: {temperature: 40 °C, flows: {Ethanol: 5 t/h, Water: 45 t/h}}

products:
  Fuel: {flows: {Ethanol: {}}}
  Stillage: {flows: {Water: {}}, purity: 99.98%}

separators:
  Membrane:
    method: pervaporation
    top: [Water]
    bottom: [Ethanol]
    inlet_temperature: 90 °C
    top_temperature: 40 °C
    bottom_temperature: 90 °C
    cost: 30 $/t

columns:
  pressures: [1.1 bar]

utilities:
  Steam: {kind: hot, temperature: 140 °C, price: 7.5 $/GJ}
  Cooling water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

exchangers: {min_approach: 10 K, u: 700 W/(m² K), fixed_cost: 8000, area_cost: 500, area_exponent: 0.75}
