usual:
  duty:
    ask: check
    given: {machine: gearmotor, bearing: SKF 6207, fr: 1800, rpm: 260}

cases:
  - rule: gearmotor.life
    usual: duty
    expect:
      results.lubrication.method: oil-splash
      results.seals.choice: rubber-lip
      results.required_life_h: 20000
