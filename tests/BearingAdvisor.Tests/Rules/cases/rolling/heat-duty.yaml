usual:
  # Its friction is next to nothing, so each watt from outside warms it by 1 K.
  slow:
    ask: check
    given:
      fr: 1000
      rpm: 2
      required_life: 10000
      heat_dissipation_W_K: 1
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  - rule: heat.ambient-given
    usual: slow
    given: {ambient_temperature: 35, outside_heat_W: 20}
    figures: {results.thermal.ambient_C: 35, results.thermal.balance_C: 55}

  # The housing sheds 50 W at 70 °C, and 0.1 l/min takes the other 27 W.
  - rule: heat.usual-surroundings
    usual: slow
    given: {outside_heat_W: 77}
    figures:
      results.thermal.ambient_C: 20
      results.thermal.permitted_C: 70
      results.thermal.oil_flow_needed_l_min: 0.1
      results.thermal.balance_low_C: 68.13
      results.thermal.balance_high_C: 143.2

  - rule: heat.permitted-as-given
    usual: slow
    given: {operating_temperature: 43, outside_heat_W: 77}
    figures: {results.thermal.permitted_C: 43, results.thermal.oil_flow_needed_l_min: 0.2}

  - rule: heat.oil-rise-given
    usual: slow
    given: {oil_temperature_rise_K: 5, outside_heat_W: 77}
    figures: {results.thermal.oil_flow_needed_l_min: 0.2}
