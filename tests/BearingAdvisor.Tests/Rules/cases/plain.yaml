usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}

cases:
  # The course asks for 50 HRC or more.
  - rule: plain.journal
    usual: bush
    given: {full_film: no}
    figures:
      results.construction.journal_hardness_HRC: 50
      results.construction.journal_Ra_um: 0.63

  # SKF's limit for PTFE composite.
  - rule: plain.journal-for-composite
    usual: bush
    given: {lubrication: dry, liner: ptfe-composite-skf, rpm: 50}
    figures:
      results.construction.journal_Ra_um: 0.4

  # 1000/(0.85·π·25²).
  - rule: default.plain-grooves
    usual: bush
    given: {fr: 0, fa: 1000, inner_diameter: 0}
    figures:
      results.thrust.p_MPa: 0.5992
