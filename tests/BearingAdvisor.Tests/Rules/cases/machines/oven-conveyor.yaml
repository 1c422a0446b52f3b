usual:
  duty:
    ask: advise
    given: {machine: oven-conveyor, bore: 35, fr: 900, rpm: 160, operating_temperature: 145}

cases:
  - rule: oven-conveyor.heat
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.lubrication.method: grease
      results.required_life_h: 30000
    matches:
      results.bearing.designation: ['D1K2']
