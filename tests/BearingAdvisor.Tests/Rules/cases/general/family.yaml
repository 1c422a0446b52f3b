usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  # (16·190 000/(π·15 MPa))^⅓ = 40.1 mm, just too much for a bore of 40.
  - rule: default.shear
    usual: seat
    given: {bore: null, torque: 190}
    figures:
      results.bore_mm: 45

  - rule: family.slow-and-cheap
    usual: seat
    given: {needs: low-cost, rpm: $}
    fires_at: [477]
    silent_at: [478]

  - rule: family.fallback-fast-shaft
    usual: seat
    given: {rpm: $}
    fires_at: [4775]
    silent_at: [4774]

  - rule: family.fallback-fast-surface
    usual: seat
    given: {bore: 200, rpm: $}
    fires_at: [2865]
    silent_at: [2864]

  - rule: seat.too-thin-for-torque
    usual: seat
    given: {torque: $}
    fires_at: [629]
    silent_at: [628]

  - rule: family.fallback-oven
    usual: seat
    given: {rpm: 20, operating_temperature: $}
    fires_at: [201]
    silent_at: [200]

  - rule: family.graphite-bearings
    usual: seat
    given: {rpm: 20, family: plain, operating_temperature: $}
    fires_at: [151, 350]
    silent_at: [150, 351]

  - rule: family.graphite-bearings
    usual: seat
    given: {family: plain, operating_temperature: 190, rpm: $}
    fires_at: [99]
    silent_at: [100]

  # At 260 °C a slow shaft gets a graphite cage, with a graphite bush beside it.
  - usual: seat
    given: {fr: 2000, rpm: 20, required_life: null, operating_temperature: 260}
    expect: {results.bearing.designation: 6208-2Z/VA208, results.comparison.1.family: plain}

  # Above 100 rpm no rolling bearing in the catalogue stands 260 °C, and a graphite bush does.
  - usual: seat
    given: {fr: 1000, rpm: 110, required_life: null, operating_temperature: 260}
    expect: {results.family: plain}
    matches: {verdict: [pass|marginal], results.liner.id: [graphite]}

  # f6 reaches 33 µm under a size of 25 mm, and n6 28 µm over it.
  - rule: seat.may-be-measured
    usual: seat
    given: {bore: $}
    fires_at: [24.98, 25.01, 25.028]
    figures: {results.bearing.d_mm: 25}
    matches: {reasons: [taken for a seat of 25 mm]}

  - usual: seat
    given: {bore: 25.03}
    figures: {results.bearing.d_mm: 30}
    matches: {reasons: [25.03 mm is not a standard bearing bore]}

  # A slow, cheap seat would otherwise get a bush.
  - rule: family.housing-given
    usual: seat
    given: {needs: low-cost, rpm: 100, housing: $}
    fires_at: [pillow-unit, flange-unit, take-up-unit, plummer-block]
    silent_at: [bored]
    expect: {results.family: rolling}

  - rule: family.fall-back-to-plain
    usual: seat
    given: {rpm: 4775, housing: $}
    fires_at: [bored]
    silent_at: [pillow-unit, plummer-block]

  # A shaft of 40 mm runs at 1 m/s at 477.5 rpm.
  - rule: compare.both-have-merits
    usual: seat
    given: {shock: moderate, rpm: $}
    fires_at: [477]
    silent_at: [478]
    expect: {results.comparison.0.family: rolling, results.comparison.1.family: plain}

  - rule: compare.both-have-merits
    usual: seat
    given: {shock: moderate, rpm: 100, machine: $}
    silent_at: [pump]

  # A shaft of 200 mm runs at 30 m/s at 2864.8 rpm.
  - rule: compare.at-high-speed
    usual: seat
    given: {bore: 200, needs: quiet, rpm: $}
    fires_at: [2865]
    silent_at: [2864]

  - rule: compare.plain-comes-first
    usual: seat
    given: {needs: low-cost, machine: pump, rpm: $}
    fires_at: [100]
    silent_at: [1000]
