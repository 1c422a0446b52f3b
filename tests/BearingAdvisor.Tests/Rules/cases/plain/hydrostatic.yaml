usual:
  pad:
    ask: plain
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, rpm: 0}
  at-rest:
    ask: plain
    given: {rpm: 0}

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

  - rule: pad.film-rests-on-default
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, roughness_um: $}
    fires_at: [1.67]
    silent_at: [1.66]

  - rule: pad.oil-cold
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, operating_temperature: $}
    fires_at: [-1]
    silent_at: [0]

  - rule: pad.turbulent
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, viscosity: 0.0044, rpm: $}
    fires_at: [9550]
    silent_at: [9549]

  - rule: pad.heat
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, inlet_temperature: $}
    passes_at: [86]
    marginal_at: [87, 96]
    fails_at: [97]

  - rule: pad.pump
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, pump_pressure: $}
    passes_at: [8.5]
    marginal_at: [8.4, 7.7]
    fails_at: [7.6]

  - rule: pad.film
    usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, film: $}
    passes_at: [0.0208]
    marginal_at: [0.0207, 0.0189]
    fails_at: [0.0188]
