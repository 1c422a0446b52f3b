usual:
  duty:
    ask: advise
    given: {machine: conveyor, bore: 35, fr: 1700, rpm: 130}

cases:
  - rule: conveyor.housings
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.lubrication.method: grease
    matches:
      results.bearing.housing: ['pillow']
