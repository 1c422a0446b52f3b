# SKF 6205 is 25×52×15 mm, with C = 14.8 kN, C0 = 7.8 kN and a limit of 18 000 rpm.
usual:
  ball:
    ask: equivalents
    given: {bearing: SKF 6205}
  # An original with figures of its own, so that each limit can be approached.
  described:
    ask: equivalents
    given: {substitute: SKF 6205}

cases:
  - usual: ball
    given: {substitute: SKF 6205}
    expect:
      verdict: pass
      results.substitute.verdict: pass
      results.substitute.differences: '[]'

  # (14.8/5)³ million turns last 432 h.
  - usual: ball
    given: {substitute: SKF 6205, fr: 5000, rpm: 1000, required_life: 10000}
    expect:
      results.substitute.verdict: fail
      checks[substitute.life].verdict: fail

  - rule: substitute.bore
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: $, D_mm: 52, B_mm: 15, C_kN: 14, C0_kN: 7}}
    passes_at: [24.99, 25.01]
    figures:
      checks[bore].limit: 0.01

  # Both are for a shaft of 20 mm, but UK205 has a bore of 25 for its sleeve.
  - rule: substitute.bore
    usual: ball
    given: {bearing: FYH UC204, substitute: $}
    fails_at: [FYH UK205]

  - rule: substitute.other-shaft
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: $, D_mm: 52, B_mm: 15, C_kN: 14, C0_kN: 7}}
    fails_at: [25.011]
    silent_at: [25.01]

  # UK205 has a bore of 25 mm, but its sleeve is for a shaft of 20.
  - rule: substitute.other-shaft
    usual: ball
    given: {bearing: FYH UC205, substitute: $}
    fails_at: [FYH UK205, FYH UC205-16]

  - rule: substitute.outside
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: $, B_mm: 15, C_kN: 14, C0_kN: 7}}
    passes_at: [51.99, 52.01]
    fails_at: [51.989, 52.011]

  - rule: substitute.width
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: $, C_kN: 14, C0_kN: 7}}
    passes_at: [14.9, 15.1]
    fails_at: [14.49]

  - rule: substitute.slightly-wider
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: $, C_kN: 14, C0_kN: 7}}
    marginal_at: [14.5, 14.89]
    silent_at: [14.49, 14.9]

  - rule: substitute.narrower
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: $, C_kN: 14, C0_kN: 7}}
    marginal_at: [15.11]
    silent_at: [15.1]

  - rule: substitute.taper
    usual: ball
    given: {bearing: SKF 22205 E, substitute: $}
    fails_at: [SKF 22205 EK]
    silent_at: [SKF 22205 E]

  - rule: substitute.housing
    usual: ball
    given: {bearing: FYH UCP205, substitute: $}
    fails_at: [FYH UCF205, FYH UCPA205, FYH UC205]
    silent_at: [FYH UCP205-16]

  # Neither has bolts to compare.
  - rule: substitute.housing
    usual: ball
    given: {bearing: FYH UCT205, substitute: $}
    fails_at: [FYH UCT305]
    silent_at: [FYH UCT205-16]

  - rule: substitute.other-kind
    usual: ball
    given: {substitute: $}
    marginal_at: [SKF 1205 ETN9]
    silent_at: [NSK 6205]

  # Steel on steel needs the grease that PTFE did without.
  - rule: substitute.other-kind
    usual: ball
    given: {bearing: SKF GE 35 CJ2, substitute: $}
    marginal_at: [SKF GE 35 ES]

  - rule: substitute.other-task
    usual: ball
    given: {substitute: $}
    fails_at: [SKF 51205, SKF GE 25 ES]
    silent_at: [SKF NU 205 ECP]

  - rule: substitute.other-task
    usual: ball
    given: {bearing: SKF GE 25 ES, substitute: $}
    fails_at: [SKF SA 25 ES]
    silent_at: [SKF GE 25 C]

  # e is 0.37 for 30205, 0.3 for 30305 and 0.83 for 31305.
  - rule: substitute.flatter-cone
    usual: described
    given:
      bearing: {type: tapered-roller, d_mm: 25, D_mm: 52, B_mm: 16.25, C_kN: 38, C0_kN: 33, e: $, Y: 0.85}
      substitute: SKF 30205
    marginal_at: [0.71]
    silent_at: [0.7]

  - rule: substitute.flatter-cone
    usual: ball
    given: {bearing: SKF 31305, substitute: $}
    marginal_at: [SKF 30305]
    silent_at: [SKF 31305]

  - rule: substitute.steeper-cone
    usual: described
    given:
      bearing: {type: tapered-roller, d_mm: 25, D_mm: 62, B_mm: 18.25, C_kN: 38, C0_kN: 33, e: $, Y: 0.85}
      substitute: SKF 31305
    marginal_at: [0.7]
    silent_at: [0.71]

  - rule: substitute.steeper-cone
    usual: ball
    given: {bearing: SKF 30305, substitute: $}
    marginal_at: [SKF 31305]
    silent_at: [SKF 30305]

  - rule: substitute.takes-no-thrust
    usual: ball
    given: {substitute: $}
    fails_at: [SKF NU 205 ECP]
    silent_at: [SKF 7205 BEP]

  - rule: substitute.takes-thrust-one-way
    usual: ball
    given: {substitute: $}
    fails_at: [SKF 7205 BEP]
    silent_at: [SKF 1205 ETN9]

  # 14.8/0.97 = 15.26.
  - rule: substitute.rating
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: 15, C_kN: $, C0_kN: 7}}
    passes_at: [15.2]
    marginal_at: [15.3]

  # 7.8/0.9 = 8.67.
  - rule: substitute.static-rating
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: 15, C_kN: 14, C0_kN: $}}
    passes_at: [8.6]
    marginal_at: [8.7]

  # 18 000/0.9 = 20 000.
  - rule: substitute.speed
    usual: described
    given: {bearing: {type: deep-groove-ball, d_mm: 25, D_mm: 52, B_mm: 15, C_kN: 14, C0_kN: 7, n_limit_rpm: $}}
    passes_at: [19900]
    marginal_at: [20100]

  - rule: substitute.closure
    usual: ball
    given: {substitute: $}
    marginal_at: [SKF 6205-2RSH, SKF 6205-2Z]
    silent_at: [NSK 6205]

  - rule: substitute.clearance
    usual: ball
    given: {substitute: $}
    marginal_at: [SKF 6205/C3]
    silent_at: [NSK 6205]

  - rule: substitute.execution
    usual: ball
    given: {bearing: SKF 6205/P5, substitute: $}
    marginal_at: [SKF 6205]
    silent_at: [SKF 6205/P5]
    matches:
      results.substitute.differences: [class P5]
