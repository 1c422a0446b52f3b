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
