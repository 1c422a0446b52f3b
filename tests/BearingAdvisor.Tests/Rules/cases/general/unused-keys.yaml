usual:
  check:
    ask: check
    given: {bearing: '6208', fr: 1000, rpm: 1000, required_life: 10000}
  seat:
    ask: advise
    given: {fr: 1000, rpm: 100, bore: 40}
  bush:
    ask: plain
    given: {fr: 1000, rpm: 100, diameter: 40, length: 40, liner: brof10-1, lubrication: grease}

# EveryKeyTests tries every key in every kind of case. These hold the wording, and the bounds.
cases:
  - usual: bush
    given: {method: gost, temperature_factor: 1.2, collars: 2}
    matches:
      notes: [method and temperature_factor did not count, collars did not count. The bearing has no thrust face]

  - usual: seat
    given: {start_load: 500}
    matches: {notes: [start_load did not count]}

  - usual: check
    given: {rpm: 0, heat_dissipation_W_K: 2, outside_heat_W: 20, oil_temperature_rise_K: 5}
    matches: {notes: ['heat_dissipation, outside_heat and oil_temperature_rise did not count. No heat is balanced']}

  - usual: seat
    given: {family: plain, oil_flow_l_min: 1}
    matches: {notes: [oil_flow did not count]}

  - usual: check
    given: {grease_performance_factor: 2}
    matches: {notes: [grease_performance_factor did not count]}

  - usual: check
    given: {bearing: 22208 E, rolling_elements: 16, element_diameter: 10, pitch_diameter: 60}
    matches:
      notes: [rolling_elements did not count, element_diameter and pitch_diameter did not count]

  - usual: check
    given: {bearing: 7208 BECBP, operating_clearance: 20}
    matches: {notes: [operating_clearance did not count]}

  - usual: check
    given: {bearing: NU 208 ECP, preload: 300}
    expect: {"checks[preload].verdict": marginal}
