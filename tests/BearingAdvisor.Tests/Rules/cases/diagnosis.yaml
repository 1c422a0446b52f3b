usual:
  signs-of-ball:
    ask: diagnose
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  signs:
    ask: diagnose

cases:
  - rule: default.remedy-life
    usual: signs-of-ball
    given: {observations: spalling, required_life: null}
    concludes:
      redesign.life_h: 20 000

  # With nothing seen, starvation comes first with no points at all, and it calls for a stop.
  - rule: urgency.of-an-unnamed-leader
    usual: signs
    given: {family: plain, not_seen: [lining-deformed, lining-cracks, lining-worn-smooth], observations: $}
    fires_at: [[loose-fit]]
    silent_at: [[]]
