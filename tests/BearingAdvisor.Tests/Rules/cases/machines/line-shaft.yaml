usual:
  duty:
    ask: advise
    given: {machine: line-shaft, bore: 50, fr: 2100, rpm: 340}

cases:
  - rule: line-shaft.housings
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.lubrication.method: grease
      results.required_life_h: 30000
    matches:
      results.bearing.housing: ['pillow']
