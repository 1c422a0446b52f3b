usual:
  signs:
    ask: diagnose

cases:
  - rule: signs.once-per-turn
    usual: signs
    given: {rpm: 1000, measured: {velocity_mm_s: 3, once_per_turn_share: $}}
    fires_at: [0.71]
    silent_at: [0.7]

  - rule: signs.twice-per-turn
    usual: signs
    given: {rpm: 1000, measured: {velocity_mm_s: 3, twice_per_turn_share: $}}
    fires_at: [0.41]
    silent_at: [0.4]

  - rule: signs.whirl
    usual: signs
    given: {rpm: 1000, family: plain, measured: {velocity_mm_s: 3, whirl_share: $}}
    fires_at: [0.41]
    silent_at: [0.4]
