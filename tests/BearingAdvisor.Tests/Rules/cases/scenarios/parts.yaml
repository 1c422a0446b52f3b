# What is ordered. Blocks, sleeves and locating rings are as SKF's tables of SNL housings list them.
usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  block:
    ask: check
    given: {bearing: 22212 EK, maker: SKF, housing: plummer-block, fr: 10 kN, rpm: 500, required_life: 10000}
  rolling:
    ask: check
    given: {bearing: 6208, maker: SKF, fr: 1000, rpm: 1000, required_life: 10000}
  shaft:
    ask: shaft
    given:
      rpm: 1000
      required_life: 10000
      segments: [{length: 400, d: 40}]
      supports: [{x: 30}, {x: 370}]
      loads: [{x: 200, Fy: -2000}]

cases:
  - rule: calculate.parts
    usual: block
    given: {role: locating}
    expect:
      results.parts[sleeve].designation: H 312
      results.parts[housing].designation: SNL 512-610
      results.parts[locating-ring].designation: FRB 10/110
    matches:
      results.parts[bearing].designation: [^22212 EK]
    figures:
      results.parts[bearing].count: 1
      results.parts[sleeve].count: 1
      results.parts[housing].count: 1
      results.parts[locating-ring].count: 2
      results.parts[grease].count: 1
    absent: ["results.parts[seal]", "results.parts[locating-ring].remark"]

  - usual: block
    given: {role: floating}
    expect:
      results.parts[housing].designation: SNL 512-610
    absent: ["results.parts[locating-ring]"]

  - usual: block
    expect:
      results.parts[locating-ring].remark: for the locating block only

  # A unit comes whole.
  - rule: calculate.parts
    usual: rolling
    given: {bearing: UC208, maker: FYH, housing: pillow-unit}
    expect:
      results.parts[unit].designation: UCP208
    absent: ["results.parts[bearing]", "results.parts[housing]", "results.parts[seal]"]

  # Of the standard sizes for 40 mm, the section of 40x55 is the nearest to 8 mm.
  - rule: calculate.parts
    usual: rolling
    given: {environment: splash}
    matches:
      results.parts[bearing].designation: [^6208]
      results.parts[seal].designation: [^40x55x7 ]

  # Two blocks, of which one locates.
  - usual: seat
    given: {fr: null, a: {fr: 1000}, b: {fr: 1000}, housing: plummer-block}
    figures:
      results.parts[bearing].count: 2
      results.parts[sleeve].count: 2
      results.parts[housing].count: 2
      results.parts[locating-ring].count: 2

  - usual: rolling
    given: {bearing: null, fr: null, a: {bearing: 6208, fr: 1000}, b: {bearing: 6208, fr: 1000}}
    figures:
      results.parts[bearing].count: 2

  - usual: shaft
    given: {housing: pillow-unit}
    figures:
      results.parts[unit].count: 2
    matches:
      results.parts[unit].designation: [UCP208|SY 40]
