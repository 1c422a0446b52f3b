usual:
  pad:
    ask: plain
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, rpm: 0}

cases:
  # R0 = 0.5·R.
  - rule: default.pad-recess
    usual: pad
    figures:
      results.hydrostatic.recess_diameter_mm: 100

  - rule: default.pad-film
    usual: pad
    figures:
      results.hydrostatic.film_um: 50

  # Twice pr = 2·60 000·ln 2/(π·(100² − 50²)); three times the Rz of both faces, 6.3 µm.
  - rule: pad.proportions
    usual: pad
    figures:
      results.hydrostatic.supply_pressure_MPa: 7.06
      results.hydrostatic.h_limit_um: 18.9

  # At rest the oil takes up only the work of the pump: 7.06 MPa/(1.8 MJ/(m³·K)) = 3.92 K, from 50 °C.
  - rule: default.pad-inlet
    usual: pad
    figures:
      results.hydrostatic.outlet_C: 53.92
