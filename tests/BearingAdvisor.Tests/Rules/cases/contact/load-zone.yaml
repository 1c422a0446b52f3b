usual:
  # L10 = (29.1/3)³ million turns, or 15 211 h. By ISO/TS 16281, L10r is 902.0 million turns with no clearance, and
  # 455.7 with 100 µm: a life factor of 0.5053.
  ball:
    ask: check
    given:
      bearing:
        type: deep-groove-ball
        d_mm: 40
        D_mm: 80
        B_mm: 18
        C_kN: 29.1
        C0_kN: 17.9
        n_limit_rpm: 11000
        rolling_elements: 9
        element_diameter_mm: 11.906
        pitch_diameter_mm: 60
      fr: 3000
      rpm: 1000
      required_life: 1000
  listed:
    ask: check
    given: {bearing: '6208', fr: 3000, rpm: 1000, required_life: 1000}
  named:
    ask: check
    given: {bearing: SKF 6208}

cases:
  # The clearance that the fits leave of C4 costs life, but is only a mean.
  - rule: load-zone.life
    usual: listed
    given: {bearing: 6208/C4, required_life: $}
    passes_at: [5000]
    marginal_at: [15000, 100000]

  - rule: load-zone.life
    usual: ball
    given: {operating_clearance: $}
    silent_at: [0]

  - rule: load-zone.modified-life
    usual: listed
    given: {bearing: 6208/C4, life_basis: modified, operating_viscosity: 80, contamination_factor: 1, required_life: $}
    passes_at: [100000]
    marginal_at: [750000, 5000000]
    silent_at: [5000]

  - rule: load-zone.modified-life
    usual: ball
    given: &clean
      life_basis: modified
      operating_viscosity: 80
      contamination_factor: 1
      required_life: 100000
      operating_clearance: $
    silent_at: [0]

  # 0.5053·15 211 = 7686 h, and that over 1.1 is 6987 h.
  - rule: load-zone.life-as-described
    usual: ball
    given: {operating_clearance: 100, required_life: $}
    passes_at: [6980]
    marginal_at: [6995, 7680]
    fails_at: [7695]
    figures:
      checks[life-as-mounted].value: 7686
      results.contact.life_factor: 0.5053
      results.contact.max_element_load_N: 2110

  # A slight preload lengthens the reference life, which must not count.
  - rule: load-zone.life-as-described
    usual: ball
    given: {operating_clearance: $}
    fires_at: [100, -60]
    silent_at: [0, -5]

  - usual: ball
    given: {operating_clearance: -5, required_life: 15300}
    expect: {verdict: fail}
    figures: {results.contact.life_factor: 1}

  # aISO is at its cap of 50, so 50·7686 = 384 280 h, and that over 1.1 is 349 350 h.
  - rule: load-zone.modified-life-as-described
    usual: ball
    given:
      life_basis: modified
      operating_viscosity: 80
      contamination_factor: 1
      operating_clearance: 100
      required_life: $
    passes_at: [349000]
    marginal_at: [350000, 384000]
    fails_at: [385000]
    figures: {"checks[life-as-mounted].value": 384280}

  - rule: load-zone.modified-life-as-described
    usual: ball
    given: *clean
    fires_at: [100]
    silent_at: [0]

  # The film leaves 8541 h and the clearance 7686 h. Both leave 0.5053·8541 = 4315 h.
  - rule: load-zone.life-in-a-poor-film
    usual: ball
    given: {operating_clearance: 100, operating_viscosity: 10, contamination_factor: 0.3, required_life: $}
    passes_at: [4300]
    marginal_at: [4330, 6000]
    figures: {"checks[reference-modified-life].value": 4315}

  - rule: load-zone.life-in-a-poor-film
    usual: ball
    given: {operating_clearance: $, operating_viscosity: 10, contamination_factor: 0.3}
    silent_at: [0]

  - rule: load-zone.life-in-a-poor-film
    usual: ball
    given: {operating_clearance: 100, operating_viscosity: $, contamination_factor: 0.3}
    silent_at: [80]

  # With no clearance 17 900 N puts 8722 N on a ball, at 4024 MPa. So 4200 MPa needs (4200/4024)³·17 900 = 20 353 N,
  # and that over 1.1 is 18 502 N. The least moment is enough to ask for the check.
  - rule: load-zone.stress
    usual: ball
    given: {rpm: 0, operating_clearance: 0, moment: 0.001, fr: $}
    passes_at: [18450]
    marginal_at: [18550, 20300]
    fails_at: [20400]

  - rule: load-zone.stress
    usual: ball
    given: {moment: $}
    passes_at: [10]
    fails_at: [1000]
    silent_at: [0]

  # With 300 µm, 15 000 N passes 4200 MPa, though C0/P0 is 1.19.
  - rule: load-zone.stress-with-clearance
    usual: ball
    given: {rpm: 0, operating_clearance: 300, fr: $}
    passes_at: [13500]
    marginal_at: [15000]

  - rule: load-zone.stress-with-clearance
    usual: ball
    given: {operating_clearance: $}
    fires_at: [1]
    silent_at: [0]

  # The thrust of 1140 N, on a pitch radius of 30 mm, holds 34 N·m at the most.
  - rule: load-zone.no-equilibrium
    usual: listed
    given: {bearing: 7208 BECBP, fr: 1000, moment: $}
    marginal_at: [300]
    silent_at: [null]
    expect: {verdict: incomplete}
    absent: [results.contact]

  - rule: load-zone.preloaded-rollers
    usual: listed
    given: {bearing: NU 208 ECP, operating_clearance: $}
    marginal_at: [-1]
    silent_at: [0]

  - rule: load-zone.preloaded-rollers
    usual: ball
    given: {operating_clearance: $}
    silent_at: [-1]

  - rule: default.inner-geometry
    usual: listed
    given: {rolling_elements: 9, pitch_diameter: 60, element_diameter: $}
    fires_at: [null]
    silent_at: [11.906]

  - rule: default.no-operating-clearance
    usual: listed
    given:
      bearing: {type: needle-roller, d_mm: 40, D_mm: 62, B_mm: 22, C_kN: 43, C0_kN: 71}
      operating_clearance: $
    fires_at: [null]
    silent_at: [20]
    figures: {results.contact.operating_clearance_um: 0}

  - rule: default.tilt-left-out
    usual: listed
    given: {bearing: '30208', misalignment: $}
    fires_at: [0.02]
    silent_at: [0]

  - rule: default.inside-of-other-types
    usual: listed
    given: {bearing: $}
    fires_at: [22208 E, 1208 ETN9]
    silent_at: ['6208']
    absent: [results.contact]

  - rule: default.inside-unknown
    usual: listed
    given: {bearing: {type: deep-groove-ball, C_kN: 29.1, C0_kN: 17.9}}
    absent: [results.contact]

  # A moment that cannot be judged is no pass.
  - rule: default.moment-unmodelled
    usual: listed
    given: {bearing: '30208', moment: $}
    fires_at: [10]
    silent_at: [0]
    expect: {verdict: incomplete}

  - usual: listed
    given: {bearing: 22208 E, operating_clearance: -20}
    expect: {verdict: incomplete}

  - rule: load-zone.life-far-short-of-the-assumed
    usual: named
    given: {fr: 2000, rpm: 1500, machine: fan, operating_clearance: $}
    fails_at: [-120]
    silent_at: [-5, 10]

  - rule: load-zone.preloaded-balls
    usual: named
    given: {fr: 1000, rpm: 1500, required_life: 1000, operating_clearance: $}
    marginal_at: [-25]
    silent_at: [-2, 10]

  - rule: default.interference-unmodelled
    usual: named
    given: {bearing: 7208BDB, fr: 3000, rpm: 1500, required_life: 1000, operating_clearance: $}
    fires_at: [-100]
    silent_at: [0]
    expect: {verdict: incomplete}

  - rule: load-zone.on-few-elements
    usual: named
    given: {fr: 500, rpm: 1500, required_life: 1000, operating_clearance: $}
    marginal_at: [200]
    silent_at: [15]

  - rule: load-zone.tilt-by-moment
    usual: named
    given: {fr: 1000, rpm: 10, required_life: 1000, moment: $}
    passes_at: [0.05]
    fails_at: [150]
    silent_at: [0]
