usual:
  screen:
    ask: screen
    given: {bearing: SKF 6208, fr: 1500, rpm: 900}
  ends:
    ask: advise
    given: {bore: 40, a: {fr: 2000}, b: {fr: 1500}, rpm: 900, required_life: 10000}

cases:
  - rule: practice.unusual-type
    usual: screen
    given: {machine: $}
    fires_at: [crusher]
    silent_at: [pump]

  - rule: practice.unusual-series
    usual: screen
    given: {machine: electric-motor, bearing: $}
    fires_at: [SKF 6008]
    silent_at: [SKF 6208, SKF 6308]

  - rule: practice.unusual-variant
    usual: screen
    given: {machine: vibrating-screen, bearing: SKF 22316 E}

  - rule: washdown.stainless
    usual: screen
    given: {traits: [washdown]}

  - rule: oven.graphite-first
    usual: screen
    given: {rpm: 99, operating_temperature: $}
    fires_at: [181]
    silent_at: [180]

  - rule: oven.graphite-first
    usual: screen
    given: {operating_temperature: 200, rpm: $}
    silent_at: [100]

  - rule: closure.is-usual
    usual: screen
    given: {machine: electric-motor, bearing: $}
    fires_at: [SKF 6209-2Z]
    silent_at: [SKF 6210-2Z]

  - rule: closure.is-stocked
    usual: screen
    given: {bearing: SKF 6208-2Z, operating_temperature: $}
    fires_at: [-20, 100]
    silent_at: [-21, 101]

  - rule: prefer.common-wide-spherical
    usual: screen
    given: {bearing: $}
    fires_at: [NSK 23012CE4]
    silent_at: [NSK 23020CDE4]

  - rule: ends.same-bearing
    usual: ends
    given: {machine: electric-motor, a: {fr: 4300}, b: {fr: 900}}
    matches: {results.a.bearing.designation: [^6308], results.b.bearing.designation: [^6308]}

  - rule: ends.same-series
    usual: ends
    given: {machine: electric-motor, bore: null, a: {fr: 2000, bore: 45}, b: {fr: 900, bore: 35}}

  - rule: wheel.must-be-held
    usual: screen
    given: {machine: crane-sheave, bearing: $}
    fires_at: [SKF NU 208 ECP]
    silent_at: [SKF 6208]
