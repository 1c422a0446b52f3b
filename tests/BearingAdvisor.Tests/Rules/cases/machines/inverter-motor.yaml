usual:
  duty:
    ask: advise
    given: {machine: inverter-motor, bore: 65, fr: 3100, rpm: 1470}

cases:
  - rule: inverter-motor.is-inverter-fed
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: open
      results.lubrication.method: grease
      results.clearance.group: C3
      results.seals.choice: rubber-lip
      results.required_life_h: 32000
    matches:
      results.lubrication.specification.thickener: ['^(polyurea|lithium-complex)$']
