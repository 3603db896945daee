# Five light alkanes. The optimiser picks the sequence and each column's pressure, so that condensers can heat reboilers.
# The feed and the prices are illustrative.
format: 1
name: Five light alkanes, with generated columns at five pressures

components:
  Propane: {}
  Isobutane: {}
  Butane: {}
  Isopentane: {}
  Pentane: {}

feeds:
  Light ends:
    temperature: 40 °C
    flows: {Propane: 45 kmol/h, Isobutane: 135 kmol/h, Butane: 225 kmol/h, Isopentane: 180 kmol/h, Pentane: 315 kmol/h}

products:
  Propane product: {flows: {Propane: {}}}
  Isobutane product: {flows: {Isobutane: {}}}
  Butane product: {flows: {Butane: {}}}
  Isopentane product: {flows: {Isopentane: {}}}
  Pentane product: {flows: {Pentane: {}}}

columns:
  pressures: [2 bar, 4 bar, 7 bar, 11 bar, 16 bar]
  recovery: 99%
  reflux_factor: 1.2

utilities:
  MP steam: {kind: hot, temperature: 184 °C, price: 8.5 $/GJ}
  LP steam: {kind: hot, temperature: 140 °C, price: 7.5 $/GJ}
  Water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

exchangers: {min_approach: 10 K, u: 700 W/(m² K), area_cost: 100}
