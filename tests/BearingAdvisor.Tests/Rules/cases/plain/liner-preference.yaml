usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}

cases:
  # A rank only orders the candidates and is no figure of the answer, so it is read in the trace.
  - rule: liner.prefer-rigid
    usual: bush
    given: {length: 70, full_film: no}
    concludes:
      rank.layout: 1

  - rule: liner.prefer-bronze
    usual: bush
    given: {full_film: no}
    concludes:
      rank.material: -2

  - rule: liner.prefer-other-metals
    usual: bush
    given: {liner: b16, full_film: no}
    concludes:
      rank.material: -1

  - rule: liner.prefer-composite-dry
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry}
    concludes:
      rank.material: -1

  - rule: liner.avoid-doubtful
    usual: bush
    given: {liner: b83, full_film: no}
    concludes:
      rank.material: 1

  - rule: liner.prefer-known-pv
    usual: bush
    given: {liner: sch36, full_film: no}
    concludes:
      rank.material: 1

  - rule: liner.prefer-floating
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02}
    concludes:
      rank.regime: -1

  - rule: liner.prefer-rigid
    usual: bush
    given: {length: $}
    fires_at: [61]
    silent_at: [60]

  - rule: liner.avoid-short-lived
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 50, rpm: 50, required_life: $}
    fires_at: [9168]
    silent_at: [9167]
