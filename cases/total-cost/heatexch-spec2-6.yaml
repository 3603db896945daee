# Published figures: MINLPLib's heatexch_spec2, with the best cost that it lists.
format: 1
name: heatexch-spec2-6
streams:
  H1: {supply_temperature: 226.85, target_temperature: 46.85, heat_capacity_flow: 6, film_coefficient: 2}
  H2: {supply_temperature: 206.85, target_temperature: 106.85, heat_capacity_flow: 4, film_coefficient: 2}
  H3: {supply_temperature: 186.85, target_temperature: 86.85, heat_capacity_flow: 6, film_coefficient: 2}
  H4: {supply_temperature: 106.85, target_temperature: 86.85, heat_capacity_flow: 20, film_coefficient: 2}
  H5: {supply_temperature: 106.85, target_temperature: 46.85, heat_capacity_flow: 12, film_coefficient: 2}
  C1: {supply_temperature: 16.85, target_temperature: 386.85, heat_capacity_flow: 18, film_coefficient: 2}
utilities:
  HU: {kind: hot, temperature: 426.85, price: 140, film_coefficient: 2}
  CU: {kind: cold, supply_temperature: 26.85, target_temperature: 46.85, price: 10, film_coefficient: 2}
exchangers: {min_approach: 10, fixed_cost: 5500, area_cost: 1200, area_exponent: 0.6}
