# Published figures: Björk and Pettersson's 15 streams. The best known cost is that of Caballero et al. (2021).
format: 1
name: bjork-pettersson-15
streams:
  H1: {supply_temperature: 180, target_temperature: 75, heat_capacity_flow: 30, film_coefficient: 2}
  H2: {supply_temperature: 280, target_temperature: 120, heat_capacity_flow: 60, film_coefficient: 1}
  H3: {supply_temperature: 180, target_temperature: 75, heat_capacity_flow: 30, film_coefficient: 2}
  H4: {supply_temperature: 140, target_temperature: 40, heat_capacity_flow: 30, film_coefficient: 1}
  H5: {supply_temperature: 220, target_temperature: 120, heat_capacity_flow: 50, film_coefficient: 1}
  H6: {supply_temperature: 180, target_temperature: 55, heat_capacity_flow: 35, film_coefficient: 2}
  H7: {supply_temperature: 200, target_temperature: 60, heat_capacity_flow: 30, film_coefficient: 0.4}
  H8: {supply_temperature: 120, target_temperature: 40, heat_capacity_flow: 100, film_coefficient: 0.5}
  C1: {supply_temperature: 40, target_temperature: 230, heat_capacity_flow: 20, film_coefficient: 1}
  C2: {supply_temperature: 100, target_temperature: 220, heat_capacity_flow: 60, film_coefficient: 1}
  C3: {supply_temperature: 40, target_temperature: 190, heat_capacity_flow: 35, film_coefficient: 2}
  C4: {supply_temperature: 50, target_temperature: 190, heat_capacity_flow: 30, film_coefficient: 2}
  C5: {supply_temperature: 50, target_temperature: 250, heat_capacity_flow: 60, film_coefficient: 2}
  C6: {supply_temperature: 90, target_temperature: 190, heat_capacity_flow: 50, film_coefficient: 1}
  C7: {supply_temperature: 160, target_temperature: 250, heat_capacity_flow: 60, film_coefficient: 3}
utilities:
  HU: {kind: hot, temperature: 325, price: 80, film_coefficient: 1}
  CU: {kind: cold, supply_temperature: 25, target_temperature: 40, price: 10, film_coefficient: 2}
exchangers: {min_approach: 1, fixed_cost: 8000, area_cost: 500, area_exponent: 0.75}
