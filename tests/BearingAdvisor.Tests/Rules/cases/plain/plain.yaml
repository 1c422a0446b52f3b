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

  - rule: default.plain-grooves
    usual: bush
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.radial-p
    usual: bush
    given: {fa: 100, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.radial-v
    usual: bush
    given: {fa: 100, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.radial-pv
    usual: bush
    given: {fa: 100, full_film: no, required_life: null, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.thrust-p
    usual: bush
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.thrust-v
    usual: bush
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.thrust-pv
    usual: bush
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.width
    usual: bush
    given: {max_width: 60, fa: 100, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.pv-unknown
    usual: bush
    given: {liner: sch36, rpm: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.cold
    usual: bush
    given: {operating_temperature: $}
    fires_at: [-1]
    silent_at: [0]

  - rule: plain.above-babbitt-family
    usual: bush
    given: {liner: b16, length: 50, fr: $}
    fires_at: [30001]
    silent_at: [30000]

  - rule: plain.above-non-metal-family
    usual: bush
    given: {liner: kapron-ak7, length: 50, fr: $}
    fires_at: [25001]
    silent_at: [25000]

  - rule: plain.needs-film
    usual: bush
    given: {liner: b83, length: 50, rpm: $}
    fires_at: [5730]
    silent_at: [5729]

  - rule: plain.too-long
    usual: bush
    given: {length: $}
    fires_at: [126]
    silent_at: [125]

  - rule: plain.too-short
    usual: bush
    given: {length: $}
    fires_at: [19.9]
    silent_at: [20]

  - rule: plain.no-room-for-journal
    usual: bush
    given: {max_outside: $}
    fires_at: [50]
    silent_at: [51]

  - rule: plain.no-room-for-face
    usual: bush
    given: {fr: 0, fa: 100, max_outside: $}
    fires_at: [49]
    silent_at: [50]

  - rule: plain.collars-share-unevenly
    usual: bush
    given: {fr: 0, fa: 100, collars: $}
    fires_at: [2]
    silent_at: [1]

  - rule: plain.build-split-fast
    usual: bush
    given: {rpm: $}
    fires_at: [1146]
    silent_at: [1145]

  - rule: plain.build-long
    usual: bush
    given: {length: $}
    fires_at: [61]
    silent_at: [60]

  - rule: plain.build-misaligned
    usual: bush
    given: {misalignment: $}
    fires_at: [0.058]
    silent_at: [0.057]

  - rule: plain.thrust-p-rests-on-grooves
    usual: bush
    given: {fr: 0, rpm: 1, inner_diameter: 0, fa: $}
    fires_at: [25035, 26486]
    silent_at: [25034, 26487]

  - rule: plain.thrust-pv-rests-on-grooves
    usual: bush
    given: {fr: 0, inner_diameter: 0, fa: $}
    fires_at: [14344, 15175]
    silent_at: [14343, 15176]

  - rule: plain.rubber-at-marine-pressure
    usual: bush
    given: {liner: rubber-water, length: 50, fr: $}
    fires_at: [625]
    silent_at: [626]

  - rule: plain.lubricant-for-heat
    usual: bush
    given: {operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  - rule: plain.grease-for-cold
    usual: bush
    given: {lubrication: grease, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: plain.seat-swivel-unknown
    usual: bush
    given: {misalignment: $}
    fires_at: [0.058]
    silent_at: [0.057]

  - rule: plain.lubricant-hot
    usual: bush
    given: {operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  - rule: plain.lubricant-too-hot
    usual: bush
    given: {operating_temperature: $}
    fires_at: [261]
    silent_at: [260]

  - rule: plain.water-boils
    usual: bush
    given: {lubrication: water, operating_temperature: $}
    fires_at: [100]
    silent_at: [99]

  - rule: plain.oil-cold
    usual: bush
    given: {operating_temperature: $}
    fires_at: [-1]
    silent_at: [0]

  - rule: plain.oil-cold-at-start
    usual: bush
    given: {ambient_temperature: $}
    fires_at: [-1]
    silent_at: [0]

  - rule: plain.grease-cold
    usual: bush
    given: {lubrication: grease, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: plain.long-in-water
    usual: bush
    given: {liner: rubber-water, lubrication: water, length: $}
    fires_at: [126]
    silent_at: [125]

  - rule: plain.radial-p
    usual: bush
    given: {length: 50, fr: $}
    passes_at: [33750]
    marginal_at: [33751, 37500]
    fails_at: [37501]

  - rule: plain.radial-v
    usual: bush
    given: {rpm: $}
    passes_at: [3437]
    marginal_at: [3438, 3819]
    fails_at: [3820]

  - rule: plain.radial-pv
    usual: bush
    given: {length: 50, fr: $}
    passes_at: [12891]
    marginal_at: [12892, 14323]
    fails_at: [14324]

  - rule: plain.thrust-p
    usual: bush
    given: {fr: 0, inner_diameter: 0, groove_factor: 1, fa: $}
    passes_at: [26507]
    marginal_at: [29452]
    fails_at: [29453]

  - rule: plain.thrust-v
    usual: bush
    given: {fr: 0, inner_diameter: 0, fa: 100, rpm: $}
    passes_at: [5156]
    marginal_at: [5729]
    fails_at: [5730]

  - rule: plain.thrust-pv
    usual: bush
    given: {fr: 0, inner_diameter: 0, groove_factor: 1, fa: $}
    passes_at: [15187]
    marginal_at: [16874]
    fails_at: [16876]

  - rule: plain.hot
    usual: bush
    given: {operating_temperature: $}
    passes_at: [146]
    marginal_at: [147, 163]
    fails_at: [164]

  - rule: plain.radial-softened
    usual: bush
    given: {liner: acetal, lubrication: dry, rpm: 1, length: 50, operating_temperature: 51, fr: $}
    passes_at: [8612]
    marginal_at: [8613]

  - rule: plain.thrust-softened
    usual: bush
    given:
      liner: acetal
      lubrication: dry
      rpm: 1
      fr: 0
      inner_diameter: 0
      groove_factor: 1
      operating_temperature: 51
      fa: $
    passes_at: [6764]
    marginal_at: [6765]

  - rule: plain.radial-room-for-shock
    usual: bush
    given: {length: 50, rpm: 1, shock: light, fr: $}
    passes_at: [31125]
    marginal_at: [31126]

  - rule: plain.radial-room-for-shock
    usual: bush
    given: {length: 50, rpm: 1, shock: moderate, fr: $}
    passes_at: [24750]
    marginal_at: [24751]

  - rule: plain.thrust-room-for-shock
    usual: bush
    given: {fr: 0, rpm: 1, inner_diameter: 0, groove_factor: 1, shock: moderate, fa: $}
    passes_at: [19438]
    marginal_at: [19439]

  - rule: plain.cold
    usual: bush
    given: {liner: sae841, operating_temperature: $}
    passes_at: [-12]
    fails_at: [-13]

  - rule: plain.width
    usual: bush
    given: {length: 40, max_width: $}
    passes_at: [40]
    fails_at: [39]

  - rule: plain.swing
    usual: bush
    given: {rpm: 20, oscillating: yes}

  # 51 °C lies halfway from 20 °C to acetal's 82 °C.
  - rule: plain.plastic-softens
    usual: bush
    given: {liner: acetal, lubrication: dry, length: 50, rpm: 10, operating_temperature: 51}
    figures: {results.radial.share_left_hot: 0.5}

  - rule: plain.unknown-liner-may-soften
    usual: bush
    given: {liner: {p_max_MPa: 10, t_max_C: 100}, lubrication: dry, length: 50, rpm: 10, operating_temperature: 60}
    figures: {results.radial.share_left_hot: 0.5}
