usual:
  duty:
    ask: advise
    given: {machine: conveyor-idler, bore: 25, fr: 1300, rpm: 420}

cases:
  - rule: conveyor-idler.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: seal-2
      results.seals.choice: labyrinth
      results.fits.housing: M7
      results.clearance.group: C3
      results.required_life_h: 21000
    matches:
      results.fits.shaft: ['^[gh]6$']
