# Published figures: Björk and Pettersson's 39 streams. The best known cost is that of Rathjens and Fieg (2020).
format: 1
name: bjork-pettersson-39
streams:
  H1: {supply_temperature: 180, target_temperature: 75, heat_capacity_flow: 30, film_coefficient: 2}
  H2: {supply_temperature: 280, target_temperature: 120, heat_capacity_flow: 15, film_coefficient: 2.5}
  H3: {supply_temperature: 180, target_temperature: 75, heat_capacity_flow: 30, film_coefficient: 2}
  H4: {supply_temperature: 140, target_temperature: 45, heat_capacity_flow: 30, film_coefficient: 2}
  H5: {supply_temperature: 220, target_temperature: 120, heat_capacity_flow: 25, film_coefficient: 1.5}
  H6: {supply_temperature: 180, target_temperature: 55, heat_capacity_flow: 10, film_coefficient: 2}
  H7: {supply_temperature: 170, target_temperature: 45, heat_capacity_flow: 30, film_coefficient: 2}
  H8: {supply_temperature: 180, target_temperature: 50, heat_capacity_flow: 30, film_coefficient: 2}
  H9: {supply_temperature: 280, target_temperature: 90, heat_capacity_flow: 15, film_coefficient: 2}
  H10: {supply_temperature: 180, target_temperature: 60, heat_capacity_flow: 30, film_coefficient: 2}
  H11: {supply_temperature: 120, target_temperature: 45, heat_capacity_flow: 30, film_coefficient: 2}
  H12: {supply_temperature: 220, target_temperature: 120, heat_capacity_flow: 25, film_coefficient: 2}
  H13: {supply_temperature: 180, target_temperature: 55, heat_capacity_flow: 10, film_coefficient: 2}
  H14: {supply_temperature: 140, target_temperature: 45, heat_capacity_flow: 20, film_coefficient: 2}
  H15: {supply_temperature: 140, target_temperature: 60, heat_capacity_flow: 70, film_coefficient: 2}
  H16: {supply_temperature: 220, target_temperature: 50, heat_capacity_flow: 15, film_coefficient: 2.5}
  H17: {supply_temperature: 220, target_temperature: 60, heat_capacity_flow: 10, film_coefficient: 2.5}
  H18: {supply_temperature: 150, target_temperature: 70, heat_capacity_flow: 20, film_coefficient: 2}
  H19: {supply_temperature: 140, target_temperature: 80, heat_capacity_flow: 70, film_coefficient: 2}
  H20: {supply_temperature: 220, target_temperature: 50, heat_capacity_flow: 35, film_coefficient: 2}
  H21: {supply_temperature: 180, target_temperature: 60, heat_capacity_flow: 10, film_coefficient: 2}
  H22: {supply_temperature: 150, target_temperature: 45, heat_capacity_flow: 20, film_coefficient: 2.5}
  C1: {supply_temperature: 40, target_temperature: 230, heat_capacity_flow: 20, film_coefficient: 1.5}
  C2: {supply_temperature: 120, target_temperature: 260, heat_capacity_flow: 35, film_coefficient: 1}
  C3: {supply_temperature: 40, target_temperature: 190, heat_capacity_flow: 35, film_coefficient: 1.5}
  C4: {supply_temperature: 50, target_temperature: 190, heat_capacity_flow: 30, film_coefficient: 2}
  C5: {supply_temperature: 50, target_temperature: 250, heat_capacity_flow: 60, film_coefficient: 2}
  C6: {supply_temperature: 40, target_temperature: 150, heat_capacity_flow: 20, film_coefficient: 2}
  C7: {supply_temperature: 40, target_temperature: 150, heat_capacity_flow: 20, film_coefficient: 2}
  C8: {supply_temperature: 120, target_temperature: 210, heat_capacity_flow: 35, film_coefficient: 2.5}
  C9: {supply_temperature: 40, target_temperature: 130, heat_capacity_flow: 35, film_coefficient: 2.5}
  C10: {supply_temperature: 60, target_temperature: 120, heat_capacity_flow: 30, film_coefficient: 2.5}
  C11: {supply_temperature: 50, target_temperature: 150, heat_capacity_flow: 10, film_coefficient: 3}
  C12: {supply_temperature: 40, target_temperature: 130, heat_capacity_flow: 20, film_coefficient: 1}
  C13: {supply_temperature: 120, target_temperature: 160, heat_capacity_flow: 35, film_coefficient: 1}
  C14: {supply_temperature: 40, target_temperature: 90, heat_capacity_flow: 35, film_coefficient: 1.75}
  C15: {supply_temperature: 50, target_temperature: 90, heat_capacity_flow: 30, film_coefficient: 1.5}
  C16: {supply_temperature: 50, target_temperature: 150, heat_capacity_flow: 30, film_coefficient: 2}
  C17: {supply_temperature: 30, target_temperature: 150, heat_capacity_flow: 50, film_coefficient: 2}
utilities:
  HU: {kind: hot, temperature: 325, price: 70, film_coefficient: 1}
  CU: {kind: cold, supply_temperature: 25, target_temperature: 40, price: 10, film_coefficient: 2}
exchangers: {min_approach: 1, fixed_cost: 8000, area_cost: 800, area_exponent: 0.8}
