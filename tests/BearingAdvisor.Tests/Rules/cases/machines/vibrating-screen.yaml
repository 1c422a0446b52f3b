usual:
  duty:
    ask: advise
    given: {machine: vibrating-screen, bore: 80, fr: 36 kN, rpm: 880}

cases:
  - rule: vibrating-screen.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.bearing.variant: vibratory
      results.clearance.group: C4
      results.fits.shaft: g6
      results.fits.housing: N6
      results.lubrication.method: grease
      results.lubrication.specification.ep: True
      results.seals.choice: labyrinth
    matches:
      results.bearing.designation: ['^22316']
