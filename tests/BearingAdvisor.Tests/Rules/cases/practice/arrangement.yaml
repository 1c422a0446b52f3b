usual:
  ends:
    ask: advise
    given: {bore: 40, a: {fr: 2000}, b: {fr: 1500}, rpm: 900, required_life: 10000}
  rotor:
    ask: advise
    given: {bore: 40, span: 400, rpm: 1000, required_life: 10000, type: deep-groove-ball}

cases:
  # In one casing this thrust would call for an opposed pair.
  - rule: separate-housings.arrangement
    usual: ends
    given: {machine: fan, external_axial: 700}
    expect: {results.arrangement: locating-floating, results.a.bearing.type: insert-ball}

  - rule: default.drive-end
    usual: ends
    given: {machine: conveyor, span: 900}
    expect: {results.b.role: locating}

  - rule: practice.drive-end-locates
    usual: rotor
    given: {machine: fan, type: null, drive: v-belt, drive_x: 480, drive_diameter: 200, power: 4 kW}
    expect: {results.b.role: locating}

  - rule: practice.opposed-unless-balls
    usual: ends
    given: {machine: gearbox, a: {fr: 14 kN}, b: {fr: 12 kN}}
    expect: {results.a.bearing.type: tapered-roller, results.b.bearing.type: tapered-roller}

  - rule: practice.too-long-for-a-pair
    usual: ends
    given: {span: $}
    fires_at: [321]
    silent_at: [320]

  - rule: practice.too-bent-for-a-pair
    usual: ends
    given: {misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]
