# The components' properties are from ChemSep's data, by Harry Kooijman and Ross Taylor.
# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.
format: 1
name: Benzene and toluene
cost_basis: {currency: "$", period: year, operating_hours: 8000}

components:
  Benzene:
    specific_heat: 1.9136
    molar_mass: 78.11184
    vapour_pressure: {equation: 101, a: 88.368, b: -6712.9, c: -10.022, d: 7.694E-06, e: 2, min_temperature: -1.11, max_temperature: 289.01}
    heat_of_vaporisation: {equation: 106, a: 48810000, b: 0.61066, c: -0.25882, d: 0.032238, e: 0.022475, min_temperature: -0.05, max_temperature: 288.9}
    boiling_point: 80.09
    critical_temperature: 288.9
    liquid_density: 815.3102
  Toluene:
    specific_heat: 1.9963
    molar_mass: 92.13843
    vapour_pressure: {equation: 101, a: 32.89891, b: -5013.81, c: -1.348918, d: -1.869928E-06, e: 2, min_temperature: -94.97, max_temperature: 319}
    heat_of_vaporisation: {equation: 106, a: 53752000, b: 0.50341, c: 0.24755, d: -0.72898, e: 0.37794, min_temperature: -94.97, max_temperature: 296.83}
    boiling_point: 110.64
    critical_temperature: 318.6
    liquid_density: 779.6682

feeds:
  F: {temperature: 40, flows: {Benzene: 3.905592, Toluene: 4.6069215}}

products:
  Benzene product: {flows: {Benzene: 3.905592}}
  Toluene product: {flows: {Toluene: 4.6069215}}

columns:
  pressures: [1.01325]
  recovery: 0.99
  reflux_factor: 1.2
  min_relative_volatility: 1.05
  tray_efficiency: 0.7
  cost_index: 800
  installation_factor: 4
  annual_charge: 0.2

utilities:
  HP steam: {kind: hot, temperature: 250, price: 290}
  MP steam: {kind: hot, temperature: 184, price: 240}
  LP steam: {kind: hot, temperature: 140, price: 210}
  Water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 12}

exchangers:
  min_approach: 10
  u: 0.7
  area_cost: 100
