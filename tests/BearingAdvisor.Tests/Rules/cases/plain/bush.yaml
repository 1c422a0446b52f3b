usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 50, diameter: 20, length: 20, liner: brof10-1, full_film: no}

cases:
  # At 20 mm, H8 is 0 to +33 µm and f7 is −20 to −41.
  - rule: bush.turned-fit
    usual: bush
    figures:
      results.bush.clearance_min_um: 20
      results.bush.clearance_max_um: 74
    expect:
      results.bush.bore_class: H8
      results.bush.shaft_class: f7
    absent: [results.bush.designation]

  - rule: bush.turned-fit
    usual: bush
    given: {diameter: 50, length: 50, rpm: 1000, full_film: $}
    fires_at: [no]
    silent_at: [yes]

  # ISB's classes for heavy load: F7 is +20 to +41 µm and d8 is −65 to −98.
  - rule: calculate.bush
    usual: bush
    given: {liner: brass-graphite-plugs, lubrication: dry}
    figures:
      results.bush.clearance_min_um: 85
      results.bush.clearance_max_um: 139
    expect:
      results.bush.designation: BG1 20x28x20
      results.bush.housing_class: H7

  # SKF gives no class for the bore of a wrapped bush, so no clearance follows.
  - rule: calculate.bush
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry}
    expect:
      results.bush.designation: PCM 202320 E
      results.bush.outside_mm: 23
      results.bush.shaft_class: f7
      results.bush.housing_class: H7
    absent: [results.bush.clearance_min_um]

  # A given length is not rounded to a standard one.
  - usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 18}
    absent: [results.bush]

  - rule: bush.standard-is-longer
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: null, fr: 100, diameter: $}
    fires_at: [22]

  - rule: bush.standard-is-longer
    usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: $}
    silent_at: [20]
