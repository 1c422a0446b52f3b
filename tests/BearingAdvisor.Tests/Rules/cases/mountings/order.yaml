usual:
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - rule: order.rings-to-stabilise
    usual: rolling
    given: {bearing: 6208, operating_temperature: $}
    fires_at: [121]
    silent_at: [120]

  - rule: order.iso-to-150
    usual: rolling
    given: {bearing: 6208, operating_temperature: $}
    fires_at: [121, 150]
    silent_at: [120, 151]

  - rule: order.iso-to-200
    usual: rolling
    given: {bearing: 6208, operating_temperature: $}
    fires_at: [151, 200]
    silent_at: [150, 201]

  - rule: order.iso-to-250
    usual: rolling
    given: {bearing: 6208, operating_temperature: $}
    fires_at: [201, 250]
    silent_at: [200, 251]

  - rule: order.gost-to-160
    usual: rolling
    given: {bearing: 208, operating_temperature: $}
    fires_at: [121, 160]
    silent_at: [120, 161]

  - rule: order.gost-to-180
    usual: rolling
    given: {bearing: 208, operating_temperature: $}
    fires_at: [161, 180]
    silent_at: [160, 181]

  - rule: order.gost-to-200
    usual: rolling
    given: {bearing: 208, operating_temperature: $}
    fires_at: [181, 200]
    silent_at: [180, 201]

  - rule: order.gost-to-250
    usual: rolling
    given: {bearing: 208, operating_temperature: $}
    fires_at: [201, 250]
    silent_at: [200, 251]
