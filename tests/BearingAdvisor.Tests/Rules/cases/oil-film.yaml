usual:
  journal:
    ask: plain
    given: {fr: 2690, rpm: 1000, diameter: 50, length: 50, radial_clearance: 0.04, viscosity: 0.02, liner: brof10-1}

cases:
  # S = 0.121, where Raimondi and Boyd give 3.22 for friction, 4.33 for flow and 0.68 for side flow. So 36.3 W warm the
  # oil by 8.2 K, from 50 °C.
  - rule: default.film-inlet
    usual: journal
    given: {oil_supply: circulation}
    matches:
      results.film.outlet_C: ['^58\.']

  # The same 36.3 W leave through 20·d·l at 20 W/(m²·K), which is 1 W/K, into air at 40 °C.
  - rule: default.film-cooling
    usual: journal
    given: {oil_supply: ring}
    matches:
      results.film.temperature_C: ['^76\.']

  # Through 2 W/K they warm the oil by 18.1 K above air at 40 °C.
  - rule: default.film-ambient
    usual: journal
    given: {oil_supply: ring, cooling_W_K: 2}
    matches:
      results.film.temperature_C: ['^58\.']
