usual:
  unit:
    ask: check
    given: {bearing: UC205, housing: pillow-unit, fr: 1000, rpm: 800, required_life: 1000}
  # SNL 511-609 breaks at 115 kN in its weakest direction, at 140 kN into the cap and at 90 kN along the shaft.
  block:
    ask: check
    given: {bearing: SKF 22211 EK, housing: plummer-block, fr: 10000, rpm: 100, required_life: 1000}

cases:
  - rule: calculate.housing
    usual: unit
    expect:
      results.order_designation: UCP205
      results.housing.designation: P205
    figures:
      results.housing.centre_height_mm: 36.5
      results.housing.bolt_spacing_mm: 105

  - rule: calculate.housing
    usual: unit
    given: {housing: flange-unit}
    expect:
      results.order_designation: UCF205
      results.housing.designation: F205

  - rule: calculate.housing
    usual: block
    expect:
      results.housing.designation: SNL 511-609
      results.housing.locating_ring: FRB 9.5/100
    figures:
      results.housing.locating_rings: 2
      results.housing.grease_g: 100

  # 10/115 and 3/90.
  - rule: calculate.block
    usual: block
    given: {fa: 3000}
    figures:
      checks[block-strength].value: 0.08696
      checks[block-thrust].value: 0.03333

  - rule: housing.unit-needs-an-insert
    usual: unit
    given: {bearing: 6205, housing: $}
    fails_at: [pillow-unit, flange-unit, take-up-unit]
    silent_at: [bored]

  - rule: housing.block-takes-no-insert
    usual: unit
    given: {housing: $}
    fails_at: [plummer-block]
    silent_at: [pillow-unit]

  - rule: housing.bore-takes-no-insert
    usual: unit
    given: {housing: bored, bearing: $}
    marginal_at: [UC205]
    silent_at: [6205]

  - rule: housing.not-a-pillow-unit
    usual: unit
    given: {bearing: $}
    fails_at: [UCF205, UCT205]
    silent_at: [UCP205, UC205]

  - rule: housing.not-a-flange-unit
    usual: unit
    given: {housing: flange-unit, bearing: $}
    fails_at: [UCP205, UCT205]
    silent_at: [UCFL205, UC205]

  - rule: housing.not-a-take-up-unit
    usual: unit
    given: {housing: take-up-unit, bearing: $}
    fails_at: [UCP205, UCF205]
    silent_at: [UCT205, UC205]

  - rule: housing.no-unit-listed
    usual: unit
    given: {bearing: $}
    fires_at: [YAR 205-2F]
    silent_at: [UC205]
    concludes:
      note.housing: not-listed
    absent: [results.housing]

  - rule: housing.no-block-listed
    usual: block
    given: {bearing: $}
    fires_at: [6211, SKF 22211 E]
    silent_at: [SKF 22211 EK]
    concludes:
      note.housing: not-listed
      rank.fitness: 1
    absent: [results.housing]

  - rule: housing.seat-of-a-block
    usual: block
    expect:
      results.fits.housing: H8

  # A sixth of 115 kN is 19.17 kN.
  - rule: housing.block-strength
    usual: block
    given: {fr: $}
    passes_at: [19100]
    marginal_at: [19200]
    figures:
      checks[block-strength].limit: 0.1667
    concludes:
      excused.block-strength: yes

  # A sixth of 90 kN is 15 kN.
  - rule: housing.block-thrust
    usual: block
    given: {fa: $}
    passes_at: [1, 14900]
    fails_at: [15100]
    silent_at: [0]
    figures:
      checks[block-thrust].limit: 0.1667

  # 5 % of 140 kN is 7 kN.
  - rule: housing.pin-the-base
    usual: block
    given: {fa: $}
    fires_at: [7010]
    silent_at: [6990]
    concludes:
      mounting.base: pin

  - rule: housing.strength-unknown
    usual: block
    given: {bearing: $}
    fires_at: [NSK 22211EAKE4]
    silent_at: [SKF 22211 EK]
    expect:
      results.housing.designation: SN 511
    concludes:
      check.block-strength: marginal
      rank.maker: 2
