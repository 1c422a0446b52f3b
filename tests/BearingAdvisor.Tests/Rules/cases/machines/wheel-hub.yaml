usual:
  duty:
    ask: advise
    given: {machine: wheel-hub, bore: 45, a: {fr: 6500}, b: {fr: 4200}, external_axial: 900, rpm: 560}

cases:
  - rule: wheel-hub.bearings
    usual: duty
    expect:
      results.arrangement: back-to-back
      results.a.bearing.type: tapered-roller
      results.b.bearing.type: tapered-roller
      results.a.fits.housing: P7
      results.a.lubrication.method: grease
      results.a.lubrication.specification.thickener: lithium-complex
      results.a.seals.choice: rubber-lip
    matches:
      results.a.fits.shaft: ['^[gh]6$']
