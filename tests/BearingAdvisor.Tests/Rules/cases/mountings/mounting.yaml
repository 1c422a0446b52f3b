usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # NTN's roughness for seats.
  - rule: finish.usual
    usual: ball
    figures:
      results.mounting.shaft_Ra_um: 0.8
      results.mounting.housing_Ra_um: 3.2

  - rule: finish.large
    usual: rolling
    given: {bearing: 6030}
    figures:
      results.mounting.shaft_Ra_um: 1.6

  - rule: speed.machined-cage
    usual: ball
    given: {rpm: $}
    fires_at: [3820]
    silent_at: [3819]

  - rule: finish.large
    usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: $, D_mm: 300, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}}
    fires_at: [141]
    silent_at: [140]

  # A small ring needs more heat to cancel its interference than it may be given.
  - rule: mounting.press-cold
    usual: rolling
    given: {bearing: $, fr: 50}
    fires_at: ['624']
    silent_at: ['6208']

  - rule: mounting.heat-the-ring
    usual: rolling
    given: {bearing: $, fr: 50}
    fires_at: ['6208']
    silent_at: ['624']

  - rule: cage.none
    usual: rolling
    given: {bearing: NCF 3008 CV, fr: 4000}
    expect: {results.mounting.cage: "no"}

  # A drawn cup runs on the shaft itself, an insert is locked to it, and a sleeve takes drawn bar.
  - rule: finish.usual
    usual: rolling
    given: {bearing: $}
    fires_at: ['6208']
    silent_at: [HK 2016, UC208, 1209 EKTN9]
