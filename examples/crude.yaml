# A crude preheat train as it runs today: crude-survey.csv, imported and given prices. All figures are illustrative.
format: 1
name: A crude preheat train, to rate and retrofit
cost_basis: {currency: "$", period: year, operating_hours: 8000}

streams:
  Naphtha:
    segments:
      - {supply_temperature: 135, target_temperature: 95, duty: 4400}
      - {supply_temperature: 95, target_temperature: 40, duty: 6050}
  Top pumparound:
    segments:
      - {supply_temperature: 160, target_temperature: 100, duty: 6600}
      - {supply_temperature: 100, target_temperature: 90, duty: 1100}
  Diesel:
    segments:
      - {supply_temperature: 280, target_temperature: 140, duty: 7700}
      - {supply_temperature: 140, target_temperature: 55, duty: 4700}
  Residue:
    segments:
      - {supply_temperature: 345, target_temperature: 229.5, duty: 13800}
      - {supply_temperature: 229.5, target_temperature: 170, duty: 7200}
      - {supply_temperature: 170, target_temperature: 90, duty: 9600}
  Gas oil pumparound: {supply_temperature: 290, target_temperature: 210, duty: 8000}
  Kerosene: {supply_temperature: 200, target_temperature: 40, duty: 5600}
  Crude:
    segments:
      - {supply_temperature: 25, target_temperature: 47, duty: 4400}
      - {supply_temperature: 47, target_temperature: 80, duty: 6600}
      - {supply_temperature: 80, target_temperature: 117, duty: 7700}
      - {supply_temperature: 117, target_temperature: 150, duty: 7200}
      - {supply_temperature: 150, target_temperature: 185, duty: 8000}
      - {supply_temperature: 185, target_temperature: 242, duty: 13800}
      - {supply_temperature: 242, target_temperature: 360, duty: 31900}

utilities:
  Furnace: {kind: hot, supply_temperature: 900, target_temperature: 400, price: 8 $/GJ}
  Cooling water: {kind: cold, supply_temperature: 20, target_temperature: 30, price: 0.4 $/GJ}

existing:
  exchangers:
    E1: {hot: Naphtha, cold: Crude, area: 130, duty: 4400}
    E2: {hot: Top pumparound, cold: Crude, area: 250, duty: 6600}
    E3: {hot: Diesel, cold: Crude, area: 230, duty: 7700}
    E4: {hot: Residue, cold: Crude, area: 460, duty: 7200}
    E5: {hot: Gas oil pumparound, cold: Crude, area: 280, duty: 8000}
    E6: {hot: Residue, cold: Crude, area: 730, duty: 13800}
    F1: {hot: Furnace, cold: Crude, duty: 31900}
    C1: {hot: Naphtha, cold: Cooling water, area: 320, duty: 6050}
    C2: {hot: Top pumparound, cold: Cooling water, area: 30, duty: 1100}
    C3: {hot: Kerosene, cold: Cooling water, area: 180, duty: 5600}
    C4: {hot: Diesel, cold: Cooling water, area: 180, duty: 4700}
    C5: {hot: Residue, cold: Cooling water, area: 380, duty: 9600}
  order:
    Naphtha: [E1, C1]
    Top pumparound: [E2, C2]
    Diesel: [E3, C4]
    Residue: [E6, E4, C5]
    Crude: [E1, E2, E3, E4, E5, E6, F1]

exchangers: {min_approach: 15, u: 0.3}
retrofit: {new_exchanger: 150000, area: 900, enlarge: 40000, max_added_area: 50%, split: 30000, years: 5}
