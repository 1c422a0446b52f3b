usual:
  duty:
    ask: advise
    given: {machine: process-pump, bore: 50, a: {fr: 1900}, b: {fr: 1200}, external_axial: 3600, rpm: 1480}

cases:
  - rule: process-pump.bearings
    usual: duty
    expect:
      results.arrangement: locating-floating
      results.b.role: locating
      results.b.bearing.type: angular-contact-ball
      results.a.lubrication.method: oil-bath
      results.b.lubrication.method: oil-bath
      results.b.seals.choice: rubber-lip
    matches:
      results.a.bearing.type: ['^(deep-groove-ball|cylindrical-roller)$']
      results.b.fits.shaft: ['^k[56]$']
