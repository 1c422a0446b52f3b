usual:
  duty:
    ask: check
    given: {machine: flywheel, bearing: SKF 6311, fr: 3400, rpm: 850}

cases:
  - rule: flywheel.unbalance
    usual: duty
    expect:
      results.required_life_h: 30000
