usual:
  duty:
    ask: advise
    given: {machine: mine-hoist, bore: 140, fr: 95 kN, rpm: 70}

cases:
  - rule: mine-hoist.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.seals.choice: labyrinth
    matches:
      results.bearing.sleeve: ['^H']
