# Published figures: Yee and Grossmann's four streams. The best known cost is that of OpenHENS.
format: 1
name: yee-grossmann-4
streams:
  H1: {supply_temperature: 376.85, target_temperature: 96.85, heat_capacity_flow: 10, film_coefficient: 1}
  H2: {supply_temperature: 316.85, target_temperature: 96.85, heat_capacity_flow: 20, film_coefficient: 1}
  C1: {supply_temperature: 136.85, target_temperature: 376.85, heat_capacity_flow: 15, film_coefficient: 1}
  C2: {supply_temperature: 76.85, target_temperature: 226.85, heat_capacity_flow: 13, film_coefficient: 1}
utilities:
  HU: {kind: hot, temperature: 406.85, price: 80, film_coefficient: 5}
  CU: {kind: cold, supply_temperature: 26.85, target_temperature: 46.85, price: 15, film_coefficient: 1}
exchangers: {min_approach: 10, fixed_cost: 5500, area_cost: 150, area_exponent: 1}
