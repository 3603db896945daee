# Published figures: The nine-stream aromatics plant. The best known cost is that of Caballero et al. (2021).
format: 1
name: aromatics-9
streams:
  H1: {supply_temperature: 327, target_temperature: 40, heat_capacity_flow: 100, film_coefficient: 0.5}
  H2: {supply_temperature: 220, target_temperature: 160, heat_capacity_flow: 160, film_coefficient: 0.4}
  H3: {supply_temperature: 220, target_temperature: 60, heat_capacity_flow: 60, film_coefficient: 0.14}
  H4: {supply_temperature: 160, target_temperature: 45, heat_capacity_flow: 400, film_coefficient: 0.3}
  C1: {supply_temperature: 100, target_temperature: 300, heat_capacity_flow: 100, film_coefficient: 0.35}
  C2: {supply_temperature: 35, target_temperature: 164, heat_capacity_flow: 70, film_coefficient: 0.7}
  C3: {supply_temperature: 85, target_temperature: 138, heat_capacity_flow: 350, film_coefficient: 0.5}
  C4: {supply_temperature: 60, target_temperature: 170, heat_capacity_flow: 60, film_coefficient: 0.14}
  C5: {supply_temperature: 140, target_temperature: 300, heat_capacity_flow: 200, film_coefficient: 0.6}
utilities:
  HU: {kind: hot, supply_temperature: 330, target_temperature: 250, price: 60, film_coefficient: 0.5}
  CU: {kind: cold, supply_temperature: 15, target_temperature: 30, price: 6, film_coefficient: 0.5}
exchangers: {min_approach: 1, fixed_cost: 2000, area_cost: 70, area_exponent: 1}
