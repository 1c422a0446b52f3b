usual:
  duty:
    ask: advise
    given: {machine: farm, bore: 30, fr: 1900, rpm: 380}

cases:
  - rule: farm.housings
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.lubrication.method: grease
    matches:
      results.bearing.housing: ['pillow']
