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
  - rule: life.modified
    usual: ball
    given: {operating_viscosity: 20, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: life.no-film
    usual: ball
    given: {operating_viscosity: $}
    fires_at: [1.7]
    silent_at: [1.71]

  - rule: default.cleanliness-dirty-large
    usual: rolling
    given:
      bearing: {type: deep-groove-ball, d_mm: 400, D_mm: $, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
      environment: dust
    fires_at: [600]
    silent_at: [599]

  - rule: life.factor-at-its-cap
    usual: ball
    given: {operating_viscosity: 80, contamination_factor: $}
    fires_at: [1]
    silent_at: [0.1]

  - rule: life.viscosity-beyond-formula
    usual: ball
    given: {lubricant: VG 10, operating_temperature: $}
    fires_at: [120]
    silent_at: [110]

  - rule: life.additives
    usual: ball
    given: {proven_additives: yes, operating_viscosity: 8, contamination_factor: $}
    fires_at: [0.2]
    silent_at: [0.19]

  - rule: life.additives
    usual: ball
    given: {proven_additives: yes, contamination_factor: 0.5, operating_viscosity: $}
    fires_at: [17]
    silent_at: [17.1]

  - rule: life.boundary-film-without-additives
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [1.71, 6.8]
    silent_at: [1.7, 6.81]

  - rule: life.modified
    usual: ball
    given: {fr: 4000, operating_viscosity: 20, contamination_factor: 0, required_life: $}
    passes_at: [1515]
    marginal_at: [1516, 1666]
    fails_at: [1667]

  - rule: life.modified-on-defaults
    usual: ball
    given: {fr: 400, required_life: $}
    passes_at: [1e7]

  - rule: life.modified-on-defaults
    usual: ball
    given: {fr: 10kN, rpm: 20, required_life: $}
    passes_at: [5000]
    marginal_at: [50000]

  # VG 22 at the assumed 70 °C gives κ = 0.47. The basic life is 16 667 h, and cool and clean it would be far longer.
  - rule: life.modified-short-as-assumed
    usual: ball
    given: {fr: 4000, lubricant: VG 22, required_life: $}
    marginal_at: [16000]
    silent_at: [2000, 9000000]

  - usual: ball
    given: {fr: 4000, lubricant: VG 22, required_life: 15000, operating_temperature: 70, contamination_factor: 0.2}
    expect: {verdict: fail}

  # At 100 °C VG 10 gives κ = 0.15, which fails however clean it is.
  - usual: ball
    given: {fr: 4000, lubricant: VG 10, required_life: 15000, operating_temperature: 100}
    expect: {verdict: fail, "checks[modified-life].verdict": fail}

  - rule: life.film-of-given-lubricant-unknown
    usual: rolling
    given: {bearing: '208', system: gost, fr: 2000, lubricant: Литол-24, rpm: $}
    fires_at: [1]
    silent_at: [0.9]
    expect: {"checks[modified-life].verdict": not-checked}

  - rule: life.best-case
    usual: ball
    concludes: {best_case.film_temperature_C: 20, best_case.contamination_factor: 1}

  # ν1 = 45 000·n^-0.83·dm^-0.5 is 60 mm²/s at 225 rpm.
  - rule: life.unknown-film-when-slow
    usual: ball
    given: {lubricant: Литол-24, rpm: $}
    fires_at: [220]
    silent_at: [230]
    expect: {verdict: marginal}

  - rule: life.unknown-film-when-hot
    usual: ball
    given: {lubricant: ЦИАТИМ-221, operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  # The basic life is 1 066 667 h, and with the factor at its cap of 50 the modified one is 53 333 333 h.
  - rule: life.modified-decides
    usual: ball
    given: {life_basis: modified, operating_viscosity: 80, contamination_factor: 1, required_life: $}
    passes_at: [1100000]
    silent_at: [1000000]
    figures: {"checks[modified-life].value": 53333333}

  # The basic life is 16 667 h, and in the worst dirt the modified one is a tenth of that.
  - rule: life.modified-decides
    usual: ball
    given: {life_basis: modified, fr: 4000, operating_viscosity: 20, contamination_factor: 0, required_life: $}
    fails_at: [20000]
    expect: {verdict: fail}
