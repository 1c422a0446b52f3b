usual:
  duty:
    ask: advise
    given: {machine: food-conveyor, bore: 25, fr: 550, rpm: 85}

cases:
  - rule: food-conveyor.washdown
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.bearing.variant: stainless
      results.required_life_h: 30000
    matches:
      results.bearing.housing: ['pillow']
