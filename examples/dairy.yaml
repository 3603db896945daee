# One heat pump lifts the waste heat of a dairy's chillers and evaporator to its pasteuriser and its washing water.
# The streams, the prices and the emission factors are illustrative. No refrigerant is chosen.
format: 1
name: A dairy with one heat pump
cost_basis: {currency: EUR, operating_hours: 6000}
streams:
  Raw milk: {supply_temperature: 6, target_temperature: 74, heat_capacity_flow: 22}
  Pasteurised milk: {supply_temperature: 74, target_temperature: 14, heat_capacity_flow: 22}
  Washing water: {supply_temperature: 15, target_temperature: 80, heat_capacity_flow: 6}
latent_heats:
  Chiller condenser: {temperature: 35, releases: 450}
  Evaporator vapour: {temperature: 52, releases: 900}
  Evaporator heating: {temperature: 72, absorbs: 950}
utilities:
  Steam: {kind: hot, temperature: 150, price: 50 EUR/MWh, emissions: 0.24 kg/kWh}
  Cooling water: {kind: cold, supply_temperature: 18, target_temperature: 24, price: 2 EUR/MWh}
  Ice water: {kind: cold, supply_temperature: 1, target_temperature: 6, price: 30 EUR/MWh, emissions: 0.05 kg/kWh}
electricity: {price: 120 EUR/MWh, emissions: 0.2 kg/kWh}
carbon_price: 80 EUR/t
heat_pumps:
  # Its costs are annualised: per kW of heat, and for each machine.
  Pump: {carnot_fraction: 0.5, min_temperature: 5, max_temperature: 95, max_lift: 60, cost: 70, fixed_cost: 25000}
exchangers: {min_approach: 5, u: 1.5, fixed_cost: 2000, area_cost: 250, area_exponent: 0.8}
