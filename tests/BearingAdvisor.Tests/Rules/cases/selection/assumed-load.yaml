usual:
  motor:
    ask: lubricate
    given:
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 30, C0_kN: 20, n_limit_rpm: 9000}
      rpm: 1000
  thrust:
    ask: lubricate
    given:
      bearing: {type: thrust-ball, d_mm: 50, D_mm: 78, B_mm: 22, C_kN: 45, C0_kN: 100, n_limit_rpm: 4000}
      rpm: 500

cases:
  # 0.0667·30 kN, and 0.005·90·20 g.
  - rule: default.radial-load-for-lubrication
    usual: motor
    given: {fr: $}
    fires_at: [0]
    silent_at: [1000]
    figures:
      results.assumed_load_N: 2001
      results.relubrication_g: 9
    concludes:
      assumed_load.direction: radial
    absent: [verdict, results.basic_life_h, results.modified_life_h, results.static_safety]

  # 0.0667·45 kN.
  - rule: default.axial-load-for-lubrication
    usual: thrust
    given: {fa: $}
    fires_at: [0]
    silent_at: [1000]
    figures:
      results.assumed_load_N: 3001.5
    concludes:
      assumed_load.direction: axial

  - rule: assumed-load.proves-nothing
    usual: motor
    expect:
      checks[life].verdict: not-checked
      checks[static-safety].verdict: not-checked

  # Overspeed is a fault at any load.
  - rule: assumed-load.fault-of-the-assumption
    usual: motor
    given: {rpm: 12000}
    expect:
      checks[speed].verdict: fail
    concludes:
      assumed_load.lightest_share: "0.01"
