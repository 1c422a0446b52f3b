usual:
  signs:
    ask: diagnose
  signs-of-ball:
    ask: diagnose
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  signs-in-service:
    ask: diagnose
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - rule: signs.once-per-turn
    usual: signs
    given: {rpm: 1000, measured: {velocity_mm_s: 3, once_per_turn_share: $}}
    fires_at: [0.71]
    silent_at: [0.7]

  - rule: signs.twice-per-turn
    usual: signs
    given: {rpm: 1000, measured: {velocity_mm_s: 3, twice_per_turn_share: $}}
    fires_at: [0.41]
    silent_at: [0.4]

  - rule: signs.whirl
    usual: signs
    given: {rpm: 1000, family: plain, measured: {velocity_mm_s: 3, whirl_share: $}}
    fires_at: [0.41]
    silent_at: [0.4]

  - rule: signs.warmer-than-usual
    usual: signs
    given: {usual_temperature: 60, operating_temperature: $}
    fires_at: [75]
    silent_at: [74]

  - rule: signs.as-warm-as-usual
    usual: signs
    given: {usual_temperature: 60, operating_temperature: $}
    fires_at: [64]
    silent_at: [65]

  - rule: signs.hot
    usual: signs
    given: {operating_temperature: $}
    fires_at: [91]
    silent_at: [90]

  - rule: signs.early
    usual: signs-of-ball
    given: {observations: spalling, fr: 4000, hours_run: $}
    fires_at: [4999]
    silent_at: [5000]

  - rule: signs.old
    usual: signs-of-ball
    given: {observations: spalling, fr: 4000, hours_run: $}
    fires_at: [13334]
    silent_at: [13333]

  # 31 500·exp(4.4e-6·(176 400 − 60 000)) is 52 570 h.
  - rule: signs.grease-spent
    usual: signs-in-service
    given: {observations: hot, bearing: 6208-2Z, maker: SKF, hours_run: $}
    fires_at: [52600]
    silent_at: [52500]

  - rule: signs.small-swing
    usual: signs
    given: {observations: noise, swings_per_minute: 10, swing: $}
    fires_at: [19]
    silent_at: [20]

  - rule: signs.failed-before
    usual: signs
    given: {observations: spalling, earlier_failures: $}
    fires_at: [1]
    silent_at: [0]

  - rule: signs.inverter
    usual: signs
    given: {observations: noise, machine: $}
    fires_at: [inverter-motor]
    silent_at: [electric-motor]
