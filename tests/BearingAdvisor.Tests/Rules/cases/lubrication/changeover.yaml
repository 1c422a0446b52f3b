usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  # A rank only orders the candidates and is no figure of the answer, so it is read in the trace.
  - rule: changeover.untested
    usual: ball
    given: {current_grease: LGMT 2, lubricant: LGMT 3}
    concludes:
      lubricant_rank.changeover: 1

  - rule: changeover.thickeners
    usual: ball
    given: {current_grease: LGMT 2, lubricant: {kind: grease, thickener: sodium, base_oil: mineral}}
    concludes:
      lubricant_rank.changeover: 2

  - rule: changeover.base-oils
    usual: ball
    given: {current_grease: LGMT 2, lubricant: {kind: grease, thickener: lithium, base_oil: polyglycol}}
    concludes:
      lubricant_rank.changeover: 2

  - rule: changeover.ptfe
    usual: ball
    given: {current_grease: LGMT 2, lubricant: LGET 2}
    concludes:
      lubricant_rank.changeover: 2

  - rule: changeover.none
    usual: ball
    given: {current_grease: LGMT 2, lubricant: LGMT 2}
    concludes:
      lubricant_rank.changeover: -1

  - rule: changeover.compatible
    usual: ball
    given:
      current_grease: LGMT 2
      lubricant: {kind: grease, thickener: lithium, base_oil: mineral, nlgi: 2, v40_mm2_s: $}
    fires_at: [68, 150]
    silent_at: [46, 220]
