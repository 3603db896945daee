# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.
format: 1
name: "Benzene, toluene and xylene, with generated columns"
cost_basis: {currency: "$", period: year, operating_hours: 8000}

components:
  Benzene:
    specific_heat: 1.914
    molar_mass: 78.112
    vapour_pressure: {equation: 10, a: 21.075, b: 2977.3, c: -41.505, min_temperature: 64.85, max_temperature: 232.25}
    heat_of_vaporisation: 393.8
    boiling_point: 80.09
    critical_temperature: 288.9
    liquid_density: 815
  Toluene:
    specific_heat: 1.996
    molar_mass: 92.138
    vapour_pressure: {equation: 10, a: 20.90642, b: 3096.5164, c: -53.67}
    heat_of_vaporisation: 360.4
    boiling_point: 110.64
    critical_temperature: 318.6
    liquid_density: 780
  Xylene:
    specific_heat: 2.101
    molar_mass: 106.165
    vapour_pressure: {equation: 10, a: 21.116, b: 3447.8, c: -51.968, min_temperature: 97.05, max_temperature: 279.85}
    heat_of_vaporisation: {equation: 106, a: 50000000, b: 0.38, c: 0.1, d: 0.01, e: 0.001, min_temperature: 0, max_temperature: 300}
    boiling_point: 138.38
    critical_temperature: 343.05
    liquid_density: 753

feeds:
  Aromatics: {temperature: 40, flows: {Benzene: 2.6037333, Toluene: 4.0950222, Xylene: 2.9490278}}

products:
  Benzene product: {flows: {Benzene: {}}}
  Toluene product: {flows: {Toluene: {}}}
  Xylene product: {flows: {Xylene: {}}}

columns:
  pressures: [1.1, 2.5]
  recovery: 0.9999
  reflux_factor: 1.3
  min_relative_volatility: 1.1
  tray_efficiency: 0.6
  cost_index: 700
  installation_factor: 3
  annual_charge: 0.1
  film_coefficient: 2
  approach_contribution: 3
  forbidden: [{part: Benzene, from: Toluene}]

utilities:
  HP steam: {kind: hot, temperature: 250, price: 288}
  MP steam: {kind: hot, temperature: 184, price: 244.8}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 11.52}

exchangers:
  min_approach: 10
  u: 0.7
  area_cost: 100
