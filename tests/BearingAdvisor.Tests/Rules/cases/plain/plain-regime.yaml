usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}

cases:
  # The course gives 0.1 to 0.3 dry, and 0.01 to 0.08 for boundary friction.
  - rule: plain.regime-dry
    usual: bush
    given: {lubrication: dry, liner: ptfe-composite-skf, rpm: 50}
    figures:
      results.construction.friction_coefficient: 0.2

  - rule: plain.regime-boundary
    usual: bush
    given: {lubrication: grease}
    figures:
      results.construction.friction_coefficient: 0.05

  - rule: plain.regime-mixed
    usual: bush
    given: {lubrication: oil, full_film: no}
    figures:
      results.construction.friction_coefficient: 0.03

  # A collar of 50 to 75 mm rubs at 3.316 m/s, so f = 0.03 makes 10 W at 100.5 N.
  - rule: plain.face-heats-film
    usual: bush
    given: {full_film: yes, fa: $}
    fires_at: [101]
    silent_at: [100]

  - rule: plain.wear-has-no-reliability
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, reliability: $}
    fires_at: [91]
    silent_at: [90]

  - rule: plain.start-within-pv
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.1, fr: $}
    fires_at: [5176]
    silent_at: [5175]

  - rule: plain.start-within-pv
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.1, fr: $}
    fires_at: [14323]
    silent_at: [14324]

  - rule: plain.loss-needs-cooling
    usual: bush
    given: {length: 50, fr: $}
    fires_at: [2001]
    silent_at: [1999]

  - rule: plain.wears-out-at-once
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 50, required_life: null, fr: 10000, rpm: $}
    fires_at: [459]
    silent_at: [458]

  - rule: plain.loss-unbalanced
    usual: bush
    given: {length: 50, fr: $}
    fires_at: [20001]
    silent_at: [19999]

  - rule: plain.loss-uncooled
    usual: bush
    given: {length: 50, lubrication: grease, fr: $}
    fires_at: [1201]
    silent_at: [1199]

  - rule: plain.face-heats-film
    usual: bush
    given: {full_film: yes, fa: $}
    fires_at: [200]
    silent_at: [50]

  - rule: plain.wear-life-of-machine
    usual: bush
    given:
      liner: ptfe-composite-skf
      lubrication: dry
      length: 50
      rpm: 50
      required_life: null
      machine: crane
      wear_factor: $
    passes_at: [1.44]
    marginal_at: [1.43, 0.5]

  - rule: plain.film-heats-liner
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, liner: b16, inlet_temperature: $}
    passes_at: [87]
    marginal_at: [88, 98]
    fails_at: [99]

  - rule: plain.film-p-babbitt
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.2, hydrostatic_lift: yes, liner: b16, fr: $}
    passes_at: [11250]
    marginal_at: [11251, 12500]
    fails_at: [12501]

  - rule: plain.film-p-alloys
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.2, hydrostatic_lift: yes, fr: $}
    passes_at: [15750]
    marginal_at: [15751, 17500]
    fails_at: [17501]

  - rule: plain.wear-life
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 50, rpm: 50, required_life: $}
    passes_at: [8333]
    marginal_at: [8334, 9167]
    fails_at: [9168]

  - rule: plain.start-load
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, hydrostatic_lift: yes, start_load: $}
    passes_at: [33750]
    marginal_at: [33751, 37500]
    fails_at: [37501]

  - rule: plain.regime-own-oil
    usual: bush
    given: {liner: sae841, lubrication: dry, length: 50, rpm: 100}
    figures: {results.construction.friction_coefficient: 0.03}
