usual:
  rolling:
    ask: check
    given: {bearing: SKF 6208, fr: 1500, rpm: 900, required_life: 10000}
  screen:
    ask: screen
    given: {bearing: SKF 6208, fr: 1500, rpm: 900}

cases:
  - rule: life.basis-given
    usual: rolling
    given: {life_basis: modified}
    concludes: {life_basis: modified}

  - rule: machine.not-described
    usual: rolling
    given: {own_machine: bottle-washer}
    expect: {verdict: marginal}

  - rule: machine.heat-unknown
    usual: rolling
    given: {machine: oven-conveyor}
    expect: {"checks[oven-heat].verdict": marginal}

  - rule: oven.heat-resistant-units
    usual: screen
    given: {rpm: 50, operating_temperature: $}
    fires_at: [101, 180]
    silent_at: [100, 181]
