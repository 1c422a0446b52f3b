usual:
  motor:
    ask: check
    given: {bearing: '6208', fr: 1000, fa: 500, rpm: 1000, machine: electric-motor}
  screw:
    ask: check
    given:
      bearing: {type: angular-contact-ball, contact_angle_deg: 40, d_mm: 40, D_mm: 80, B_mm: 18, C_kN: 36, C0_kN: 26}
      fr: 1000
      fa: 1500
      rpm: 1000
      machine: ball-screw
  matched:
    ask: check
    given:
      bearing:
        type: tapered-roller
        arrangement: back-to-back
        d_mm: 40
        D_mm: 80
        B_mm: 40
        C_kN: 120
        C0_kN: 140
        e: 0.4
      fr: 3000
      rpm: 1000
      required_life: 1000

cases:
  # 5 to 10 N for each of 40 mm.
  - rule: preload.motor-spring
    usual: motor
    figures: {results.preload.force_N: 200, results.preload.most_force_N: 400}
    expect: {results.preload.kind: spring}

  - rule: preload.motor-spring
    usual: motor
    given: {preload: $}
    silent_at: [0, 300]

  # 0.005·36 000 N.
  - rule: preload.light
    usual: screw
    figures: {results.preload.force_N: 180}

  - rule: preload.light
    usual: screw
    given: {preload: $}
    silent_at: [300]

  # The light preload of 350 N would lift off, so it is 1.2·2160 N over 2^(10/9).
  - rule: preload.light
    usual: matched
    given: {machine: ball-screw, fa: 2160}
    figures: {results.preload.force_N: 1200}
    expect: {results.preload.kind: rigid}

  # P = 0.35·1000 + 0.57·(1500 + 180) = 1307.6 N, and (36 000/1307.6)³ million turns are 347 800 h.
  - rule: preload.advised-costs-life
    usual: screw
    given: {required_life: $}
    passes_at: [347000]
    marginal_at: [348500]
    figures: {"checks[preloaded-life].value": 347800}

  # Under e·Fr a spring leaves P = Fr.
  - rule: preload.advised-costs-life
    usual: motor
    given: {fr: 3000, fa: $}
    fires_at: [1000]
    silent_at: [0]

  # Tapered rows lift off at 2^(10/9) = 2.16 times the preload.
  - rule: preload.lifts-off
    usual: matched
    given: {preload: 1000, fa: $}
    marginal_at: [2170]
    silent_at: [2150]
    figures: {results.contact.lift_off_N: 2160}

  - rule: preload.no-thrust
    usual: motor
    given: {bearing: NU 208 ECP, fa: 0, preload: $}
    fires_at: [1]
    silent_at: [0]
    absent: [results.preload]

  - rule: default.preload-holds
    usual: matched
    given: {preload: $}
    fires_at: [1000]
    silent_at: [0]

  - rule: default.preload-holds
    usual: motor
    given: {preload: $}
    silent_at: [300]

  # At 40° the radial load of 1000 N induces 1140 N.
  - rule: preload.spring-too-weak
    usual: screw
    given: {fa: null, preload: $}
    fails_at: [1100]
    silent_at: [1150]

  - rule: preload.light
    usual: screw
    given: {fa: null}
    figures: {results.preload.force_N: 1140}
