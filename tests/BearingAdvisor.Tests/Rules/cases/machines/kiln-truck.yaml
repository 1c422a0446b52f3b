usual:
  duty:
    ask: advise
    given: {machine: kiln-truck, bore: 45, fr: 5500, rpm: 3, operating_temperature: 270}

cases:
  - rule: kiln-truck.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: shield-2
      results.fits.shaft: g6
      results.fits.housing: J7
      results.seals.choice: labyrinth
      results.clearance.group: special
      verdict: marginal
    matches:
      results.bearing.designation: ['VA208']
