usual:
  duty:
    ask: advise
    given: {machine: ropeway-sheave, bore: 150, fr: 120 kN, rpm: 28}

cases:
  - rule: ropeway-sheave.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.seals.choice: labyrinth
      results.required_life_h: 75000
    matches:
      results.fits.shaft: ['^[gh]6$']
      results.fits.housing: ['^[MNP]7$']
