# Propylene and propane boil so close together that a compressor on the top vapour can boil the bottoms for little power.
# The prices and the emission factors are illustrative.
format: 1
name: A propylene splitter with vapour recompression
components: {Propylene: {}, Propane: {}}
feeds:
  Feed: {temperature: 25, flows: {Propylene: 14 t/h, Propane: 6 t/h}}
products:
  Propylene product: {flows: {Propylene: {}}}
  Propane product: {flows: {Propane: {}}}
columns:
  pressures: [14, 16, 19]
  # Its costs are annualised: per kW of power, and for each compressor.
  recompression: {efficiency: 0.75, cost: 300, fixed_cost: 60000}
utilities:
  LP steam: {kind: hot, temperature: 140, price: 7 $/GJ, emissions: 0.22 kg/kWh}
  Cooling water: {kind: cold, supply_temperature: 15, target_temperature: 24, price: 0.4 $/GJ}
electricity: {price: 80 $/MWh, emissions: 0.3 kg/kWh}
exchangers: {min_approach: 8, u: 0.8, fixed_cost: 8000, area_cost: 500, area_exponent: 0.75}
