usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}
  journal:
    ask: plain
    given: {fr: 2690, rpm: 1000, diameter: 50, length: 50, radial_clearance: 0.04, viscosity: 0.02, liner: brof10-1}

cases:
  # l = 0.8·d while the load is light.
  - rule: plain.proportions
    usual: bush
    given: {full_film: no}
    figures:
      results.radial.length_mm: 40

  # 40 000/(50·0.89·15 MPa) = 59.9 mm.
  - rule: plain.proportions
    usual: bush
    given: {full_film: no, fr: 40 kN, rpm: 10}
    figures:
      results.radial.length_mm: 60

  # d0 = 0.7·d.
  - rule: plain.proportions
    usual: bush
    given: {fr: 0, fa: 1000}
    figures:
      results.thrust.inner_diameter_mm: 35

  # Twice the Rz of both faces, each 5 times an Ra of 0.63 µm.
  - rule: default.film-roughness
    usual: journal
    figures:
      results.film.h_limit_um: 12.6

  # Twice the Rz of both faces, each 5 times its Ra.
  - rule: oil.guide-values
    usual: journal
    figures:
      results.film.h_limit_um: 12.6

  - rule: regime.film-if-it-forms
    usual: bush
    given: {fa: 100, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: plain.load-factor
    usual: bush
    given: {load_factor: $}
    fires_at: [1.1]
    silent_at: [1]

  - rule: default.plain-machine-life
    usual: bush
    given: {required_life: null, machine: fan, rpm: $}
    fires_at: [1]
    silent_at: [0]

  - rule: regime.film-if-it-forms
    usual: bush
    given: {rpm: $}
    fires_at: [1]
    silent_at: [0]

  - rule: note.instrument-support
    usual: bush
    given: {fr: $}
    fires_at: [20]
    silent_at: [21]

  - rule: note.pivot-support
    usual: bush
    given: {fr: null, fa: $}
    fires_at: [20]
    silent_at: [21]

  - rule: default.plain-dry-in-an-oven
    usual: bush
    given: {liner: null, rpm: 20, operating_temperature: $}
    fires_at: [151]
    silent_at: [150]
    expect: {results.construction.lubricant: none}

  - rule: default.plain-dry-in-deep-cold
    usual: bush
    given: {liner: null, rpm: 20, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]
