usual:
  unrated:
    ask: check
    given:
      rpm: 100
      required_life: 1000
      bearing: {type: deep-groove-ball, d_mm: 850, D_mm: 1150, B_mm: 100, C_kN: 400, C0_kN: 600}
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
  # GOST 20918: n = K·450 000/dm with grease, and dm is 1000 mm, where the chart ends. A life of 3160 h gives K = 0.3.
  - rule: speed.gost-load-heavy
    usual: unrated
    given: {fr: 150 kN}
    figures:
      checks[speed].limit: 135.0

  # A life of 6170 h gives K = 0.5.
  - rule: speed.gost-load-5000
    usual: unrated
    given: {fr: 120 kN}
    figures:
      checks[speed].limit: 225.0

  # A life of 12400 h gives K = 0.62.
  - rule: speed.gost-load-10000
    usual: unrated
    given: {fr: 95 kN}
    figures:
      checks[speed].limit: 279.0

  # A life of 25300 h gives K = 0.75.
  - rule: speed.gost-load-20000
    usual: unrated
    given: {fr: 75 kN}
    figures:
      checks[speed].limit: 337.5

  # A life of 64100 h gives K = 0.89.
  - rule: speed.gost-load-50000
    usual: unrated
    given: {fr: 55 kN}
    figures:
      checks[speed].limit: 400.5

  # A life of 167000 h gives K = 1.
  - rule: speed.gost-load-100000
    usual: unrated
    given: {fr: 40 kN}
    figures:
      checks[speed].limit: 450

  # A closed bearing is allowed an n·dm of 400 000.
  - rule: speed.gost-closed
    usual: unrated
    given:
      fr: 40 kN
      bearing: {type: deep-groove-ball, d_mm: 850, D_mm: 1150, B_mm: 100, C_kN: 400, C0_kN: 600, sealing: shield-2}
    figures:
      checks[speed].limit: 400

  # A quarter off the 400 000 of angular contact bearings.
  - rule: speed.gost-steep-angle
    usual: unrated
    given:
      fr: 40 kN
      bearing:
        type: angular-contact-ball
        d_mm: 850
        D_mm: 1150
        B_mm: 100
        C_kN: 400
        C0_kN: 600
        contact_angle_deg: 36
    figures:
      checks[speed].limit: 300

  - rule: speed.as-catalogued
    usual: ball
    figures:
      checks[speed].limit: 50000

  # 0.8 of NSK's 9000 rpm with oil.
  - rule: default.nsk-angular-cage
    usual: rolling
    given: {bearing: 7208 B, maker: NSK, rpm: 7000}
    figures:
      checks[speed].limit: 7200

  # 0.8 of NSK's 7500 rpm with oil.
  - rule: default.nsk-cylindrical-cage
    usual: rolling
    given: {bearing: NU 408, maker: NSK, rpm: 5900}
    figures:
      checks[speed].limit: 6000

  # 0.8 of the 7200 rpm of one such bearing.
  - rule: default.set-speed
    usual: rolling
    given: {bearing: 7208 B DB, maker: NSK, rpm: 5700}
    figures:
      checks[speed].limit: 5760

  - rule: speed.gost-steep-angle
    usual: rolling
    given: {bearing: {type: angular-contact-ball, contact_angle_deg: $}}
    fires_at: [36, 27]
    silent_at: [26]

  - rule: speed.gost-load-5000
    usual: rolling
    given: {bearing: 208, maker: GOST, fr: $}
    fires_at: [4780]
    silent_at: [4781]

  - rule: speed.gost-load-10000
    usual: rolling
    given: {bearing: 208, maker: GOST, fr: $}
    fires_at: [3794]
    silent_at: [3795]

  - rule: speed.gost-load-20000
    usual: rolling
    given: {bearing: 208, maker: GOST, fr: $}
    fires_at: [3011]
    silent_at: [3012]

  - rule: speed.gost-load-50000
    usual: rolling
    given: {bearing: 208, maker: GOST, fr: $}
    fires_at: [2218]
    silent_at: [2219]

  - rule: speed.gost-load-100000
    usual: rolling
    given: {bearing: 208, maker: GOST, fr: $}
    fires_at: [1761]
    silent_at: [1762]

  - rule: speed.check
    usual: ball
    given: {rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: speed.above-thermal-reference
    usual: rolling
    given: {bearing: NU 208 ECP, rpm: $}
    fires_at: [9501]
    silent_at: [9500]

  - rule: speed.needle-surface
    usual: rolling
    given: {bearing: NA 4908, rpm: $}
    fires_at: [2388]
    silent_at: [2387]

  - rule: speed.check
    usual: rolling
    given: {bearing: 6208, maker: SKF, rpm: $}
    passes_at: [9900]
    marginal_at: [9901, 11000]
    fails_at: [11001]

  - rule: speed.check
    usual: rolling
    given: {bearing: 7208 B, maker: NSK, rpm: $}
    passes_at: [6480]
    marginal_at: [7200]
    fails_at: [7201]

  - rule: speed.check
    usual: rolling
    given: {bearing: NU 408, maker: NSK, rpm: $}
    passes_at: [5400]
    marginal_at: [6000]
    fails_at: [6001]

  - rule: speed.check
    usual: rolling
    given: {bearing: NU 208 EW, rpm: $}
    passes_at: [8100]
    marginal_at: [9000]
    fails_at: [9001]

  # NTN lists 9400 rpm with grease for NU208, and 0.8 of it is 7520.
  - rule: default.ntn-pressed-cage
    usual: rolling
    given: {bearing: NU208, maker: NTN}
    figures:
      checks[speed].limit: 7520

  # The catalogue has no 6040 with seals. NSK lists 6040 ZZS for 1900 rpm with grease, and half of it is 950.
  - rule: default.closure-not-catalogued
    usual: rolling
    given: {bearing: 6040 DDU, maker: NSK}
    figures:
      checks[speed].limit: 950
