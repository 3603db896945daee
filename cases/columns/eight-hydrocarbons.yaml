# The components' properties are from ChemSep's data, by Harry Kooijman and Ross Taylor.
# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.
format: 1
name: Eight hydrocarbons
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
  N-hexane:
    specific_heat: 2.4703
    molar_mass: 86.17536
    vapour_pressure: {equation: 101, a: 71.56625, b: -5848.968, c: -7.46028, d: 5.0823E-06, e: 2, min_temperature: -99, max_temperature: 234.45}
    heat_of_vaporisation: {equation: 106, a: 40862410, b: -1.014854, c: 4.97802, d: -6.266175, e: 2.685532, min_temperature: -95.32, max_temperature: 220}
    boiling_point: 68.73
    critical_temperature: 234.45
    liquid_density: 615.8107
  N-heptane:
    specific_heat: 2.5294
    molar_mass: 100.202
    vapour_pressure: {equation: 101, a: 89.80457, b: -7084.845, c: -10.17918, d: 7.441708E-06, e: 2, min_temperature: -90.58, max_temperature: 267.05}
    heat_of_vaporisation: {equation: 106, a: 42757640, b: -1.051245, c: 4.601706, d: -5.558946, e: 2.369496, min_temperature: -90.58, max_temperature: 267.05}
    boiling_point: 98.42
    critical_temperature: 267.05
    liquid_density: 613.7978
  N-octane:
    specific_heat: 2.645
    molar_mass: 114.2285
    vapour_pressure: {equation: 101, a: 87.46069, b: -7578.199, c: -9.657211, d: 5.664818E-06, e: 2, min_temperature: -57.15, max_temperature: 295.59}
    heat_of_vaporisation: {equation: 106, a: 65091040, b: 0.906328, c: -0.61829, d: 0.0251605, e: 0.114898, min_temperature: -56.77, max_temperature: 295.55}
    boiling_point: 125.67
    critical_temperature: 295.55
    liquid_density: 613.1842

feeds:
  F: {temperature: 40, flows: {Propane: 0.4, Isobutane: 1.5, N-butane: 2.4, Isopentane: 2.4, N-pentane: 4.2, N-hexane: 2.9, N-heptane: 4.3, N-octane: 3.8}}

products:
  Propane product: {flows: {Propane: 0.4}}
  Isobutane product: {flows: {Isobutane: 1.5}}
  N-butane product: {flows: {N-butane: 2.4}}
  Isopentane product: {flows: {Isopentane: 2.4}}
  N-pentane product: {flows: {N-pentane: 4.2}}
  N-hexane product: {flows: {N-hexane: 2.9}}
  N-heptane product: {flows: {N-heptane: 4.3}}
  N-octane product: {flows: {N-octane: 3.8}}

columns:
  pressures: [1.1, 3, 7, 16]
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
