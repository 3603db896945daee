# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.
format: 1
name: "Separators, plant streams and rules together"
cost_basis: {currency: "$", period: year, operating_hours: 8000}
ambient_temperature: 20

components:
  A: {specific_heat: 2.1}
  B: {specific_heat: 2.6}
  C: {specific_heat: 1.9}

feeds:
  Crude: {temperature: 40, flows: {A: 6, B: 4, C: 3}, film_coefficient: 1.23456789, approach_contribution: 4}

products:
  Light: {flows: {A: {min: 5}, B: {}}, fractions: {A: {min: 0.9}}, temperature: 40}
  Middle: {flows: {A: {max: 1}, B: {}, C: {}}, total: {min: 3, max: 5}, ratios: [{of: C, to: B, min: 0.1, max: 0.25}]}
  Heavy: {flows: {C: {min: 2}}}

separators:
  Lights column:
    method: distillation
    top: [A]
    bottom: [B, C]
    inlet_temperature: 90
    top_temperature: 70
    bottom_temperature: 120
    cost: 6000
    latent_heats: {condenser: {temperature: 70, releases: 420}, reboiler: {temperature: 120, absorbs: 440}}
    film_coefficient: 1.23456789
    approach_contribution: 4
  Heavies column:
    method: distillation
    top: [A, B]
    bottom: [C]
    inlet_temperature: 150
    top_temperature: 140
    bottom_temperature: 190
    cost: 8000
    latent_heats: {condenser: {temperature: 140, releases: 520}, reboiler: {temperature: 190, absorbs: 550}}
  Membrane: {method: membrane, top: [B], bottom: [A, C], inlet_temperature: 60, top_temperature: 60, bottom_temperature: 60, cost: 45000, fixed_cost: 7}

streams:
  Effluent: {supply_temperature: 170, target_temperature: 60, heat_capacity_flow: 12, film_coefficient: 1.23456789, approach_contribution: 4}
  Boiler water: {supply_temperature: 30, target_temperature: 105, duty: 900}
  Flue gas: {supply_temperature: 300, target_temperature: 150, duty: 750, optional: true, approach_contribution: 20}

latent_heats:
  Reactor: {temperature: 160, releases: 800, film_coefficient: 1.23456789, approach_contribution: 4}

utilities:
  HP steam: {kind: hot, temperature: 250, price: 240, film_coefficient: 1.23456789, approach_contribution: 4}
  LP steam: {kind: hot, temperature: 140, price: 170, max_duty: 1000}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 12}

exchangers:
  min_approach: 10
  u: 0.5
  fixed_cost: 5
  area_cost: 3
  area_exponent: 0.8
  heaters: {fixed_cost: 5, area_cost: 3, area_exponent: 0.8}
  coolers: {fixed_cost: 5, area_cost: 3, area_exponent: 0.8}
  matches:
    - {hot: HP steam, cold: Heavies column.reboiler, u: 1.2, fixed_cost: 5, area_cost: 3, area_exponent: 0.8}
  forbidden:
    - {hot: Flue gas, cold: Boiler water}
