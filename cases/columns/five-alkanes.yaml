# The components' properties are from ChemSep's data, by Harry Kooijman and Ross Taylor.
# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.
format: 1
name: Five light alkanes
cost_basis: {currency: "$", period: year, operating_hours: 8000}

components:
  Propane:
    specific_heat: 2.5996
    molar_mass: 44.09562
    vapour_pressure: {equation: 101, a: 55.2725, b: -3396.946, c: -5.423393, d: 8.953731E-06, e: 2, min_temperature: -187.68, max_temperature: 98.1}
    heat_of_vaporisation: {equation: 106, a: 30459000, b: 1.2001, c: -2.1107, d: 1.9732, e: -0.65316, min_temperature: -187.71, max_temperature: 96.7}
    boiling_point: -42.13
    critical_temperature: 96.68
    liquid_density: 493.2816
  Isobutane:
    specific_heat: 2.4205
    molar_mass: 58.1222
    vapour_pressure: {equation: 101, a: 70.58866, b: -4298.161, c: -7.798635, d: 1.16E-05, e: 2, min_temperature: -159.61, max_temperature: 134.85}
    heat_of_vaporisation: {equation: 106, a: 34869000, b: 0.64449, c: -0.15424, d: -0.28822, e: 0.20982, min_temperature: -159.61, max_temperature: 134.65}
    boiling_point: -11.81
    critical_temperature: 134.7
    liquid_density: 552.3249
  N-butane:
    specific_heat: 2.4299
    molar_mass: 58.1222
    vapour_pressure: {equation: 101, a: 68.5773, b: -4444.916, c: -7.395837, d: 9.857432E-06, e: 2, min_temperature: -138.29, max_temperature: 152.01}
    heat_of_vaporisation: {equation: 106, a: 36258000, b: 0.83741, c: -0.83676, d: 0.41526, e: -0.007606, min_temperature: -138.29, max_temperature: 152.01}
    boiling_point: -0.49
    critical_temperature: 151.97
    liquid_density: 573.8987
  Isopentane:
    specific_heat: 2.3134
    molar_mass: 72.14878
    vapour_pressure: {equation: 101, a: 71.04288, b: -4967.235, c: -7.674379, d: 8.659929E-06, e: 2, min_temperature: -159.9, max_temperature: 187.25}
    heat_of_vaporisation: {equation: 106, a: 41424800, b: 0.799342, c: -0.581969, d: 0.0834724, e: 0.117826, min_temperature: -159.9, max_temperature: 187.25}
    boiling_point: 27.84
    critical_temperature: 187.24
    liquid_density: 614.2875
  N-pentane:
    specific_heat: 2.3668
    molar_mass: 72.14878
    vapour_pressure: {equation: 101, a: 72.14242, b: -5265.589, c: -7.720709, d: 7.151866E-06, e: 2, min_temperature: -129.73, max_temperature: 196.55}
    heat_of_vaporisation: {equation: 106, a: 40854000, b: 0.25483, c: 0.96045, d: -1.5349, e: 0.72504, min_temperature: -129.73, max_temperature: 196.35}
    boiling_point: 36.07
    critical_temperature: 196.55
    liquid_density: 610.2194

feeds:
  F: {temperature: 40, flows: {Propane: 0.56, Isobutane: 2.2, N-butane: 3.66, Isopentane: 3.64, N-pentane: 6.36}}

products:
  Propane product: {flows: {Propane: 0.56}}
  Isobutane product: {flows: {Isobutane: 2.2}}
  N-butane product: {flows: {N-butane: 3.66}}
  Isopentane product: {flows: {Isopentane: 3.64}}
  N-pentane product: {flows: {N-pentane: 6.36}}

columns:
  pressures: [2, 4, 7, 11, 16]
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
