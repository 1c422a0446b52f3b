usual:
  screen:
    ask: screen
    given: {bearing: SKF 6208, fr: 1500, rpm: 900}

cases:
  - rule: practice.types
    usual: screen
    given: {machine: pump, fr: 1000, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: practice.types-under-thrust
    usual: screen
    given: {machine: pump, fr: 1000, fa: $}
    fires_at: [301]
    silent_at: [300]

  - rule: practice.types-for-thrust-alone
    usual: screen
    given: {machine: ball-screw, fr: 0, fa: 2000}

  - rule: practice.types-to-float
    usual: screen
    given: {machine: paper-dryer-section, role: $}
    fires_at: [floating]
    silent_at: [locating]

  - rule: rotating-load.rollers
    usual: screen
    given: {traits: [rotating-load], fr: 1000, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: oven.wheel
    usual: screen
    given: {rotating_ring: outer, rpm: 99, operating_temperature: $}
    fires_at: [181]
    silent_at: [180]

  - rule: oven.wheel
    usual: screen
    given: {rotating_ring: outer, operating_temperature: 200, rpm: $}
    silent_at: [100]
