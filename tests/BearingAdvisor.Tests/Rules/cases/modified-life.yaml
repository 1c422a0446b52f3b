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
