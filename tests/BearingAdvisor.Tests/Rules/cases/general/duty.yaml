usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  - rule: default.one-way-thrust
    usual: ball
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: housing.given
    usual: ball
    given: {housing: bored}
    concludes: {housing: bored}

  - rule: temperature.as-given
    usual: ball
    given: {operating_temperature: 80, ambient_temperature: 30}
    concludes: {running_temperature_C: 80}

  - rule: temperature.at-least-the-ambient
    usual: ball
    given: {ambient_temperature: $}
    fires_at: [30]

  - rule: default.temperature
    usual: ball
    given: {$: 30}
    silent_at: [ambient_temperature, operating_temperature]
