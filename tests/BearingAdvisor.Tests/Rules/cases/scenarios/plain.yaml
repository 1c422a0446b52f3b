usual:
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}
  at-rest:
    ask: plain
    given: {rpm: 0}

cases:
  - usual: bush
    given: {liner: null, fr: 20kN, rpm: 300, required_life: null}
    expect:
      results.liner.id: brof10-1
      results.radial.length_mm: 40
      verdict: pass

  - usual: bush
    given: {diameter: null, fr: 20kN, rpm: 100}
    expect:
      results.radial.diameter_mm: 45
      results.radial.length_mm: 36

  - usual: bush
    given: {diameter: null, fr: 0, fa: 20kN, rpm: 100, required_life: null}
    expect:
      results.thrust.diameter_mm: 67
      verdict: pass

  - usual: bush
    given: {fa: 5kN, rpm: 100}
    expect:
      results.thrust.inner_diameter_mm: 50
      results.thrust.diameter_mm: 75

  - usual: bush
    given: {lubrication: dry}
    expect:
      verdict: fail

  - usual: bush
    given: {lubrication: grease}
    expect:
      verdict: fail

  - usual: bush
    given: {lubrication: water}
    expect:
      verdict: fail

  - usual: bush
    given: {liner: wood-water, lubrication: oil, rpm: 100}
    expect:
      verdict: fail

  - usual: bush
    given: {liner: rubber-water, lubrication: water}
    expect:
      verdict: incomplete

  - usual: bush
    given: {liner: null, lubrication: dry, rpm: 100}
    expect:
      results.liner.lubrication: impregnated

  - usual: bush
    given: {liner: null, lubrication: dry, rpm: 5, fr: 220kN}
    expect:
      results.liner.family: composite
      results.construction.journal_Ra_um: 0.4

  - usual: bush
    given: {liner: null, lubrication: dry, fr: 900kN}
    expect:
      verdict: fail
      results.nearest_miss.verdict: fail
    absent: [results.liner]

  - usual: bush
    given: {liner: sch36, length: 50, fr: 7500, rpm: 150}
    expect:
      verdict: marginal
      results.liner.p_max_MPa: 4

  - usual: bush
    given: {liner: sch36, length: 50, fr: 7500, rpm: 340}
    expect:
      verdict: fail

  - usual: bush
    given: {liner: Бр0Ф10-1}
    expect:
      results.liner.id: brof10-1

  - usual: bush
    given: {liner: b16, shock: moderate}
    expect:
      verdict: fail

  - usual: bush
    given: {liner: b6, shock: heavy}
    expect:
      verdict: marginal

  - usual: bush
    given:
      required_life: null
      liner: uhmwpe
      lubrication: dry
      fr: 2000
      diameter: 20
      length: 20
      rpm: 15
      operating_temperature: 70
    expect:
      verdict: marginal
    matches:
      results.radial.share_left_hot: ['^0\.1935']

  - usual: bush
    given: {required_life: null, liner: carbon-graphite, lubrication: dry, rpm: 100, operating_temperature: 200}
    expect:
      verdict: pass
    absent: [results.radial.share_left_hot]

  - usual: bush
    given:
      required_life: null
      liner: {p_max_MPa: 1, v_max_m_s: 3, pv_max_MPa_m_s: 1, t_max_C: 100}
      lubrication: dry
      length: 50
      rpm: 9
      operating_temperature: 80
    expect:
      verdict: marginal
      results.radial.share_left_hot: 0.25

  - usual: bush
    given: {required_life: null, liner: acetal, lubrication: dry, fr: 8000, rpm: 1, operating_temperature: 51}
    expect:
      verdict: pass
      results.radial.length_mm: 48

  - usual: bush
    given: {required_life: null, liner: acetal, lubrication: dry, fr: 8000, rpm: 1, operating_temperature: 73}
    expect:
      verdict: marginal
      results.radial.length_mm: 40

  - usual: bush
    given:
      required_life: null
      liner: acetal
      lubrication: dry
      fr: 0
      fa: 8000
      diameter: null
      rpm: 1
      operating_temperature: 51
    expect:
      verdict: pass
    matches:
      results.thrust.limit_share: ['^0\.4']

  - usual: bush
    given: {required_life: null, liner: ptfe-composite-e40, lubrication: dry, rpm: 170, machine: conveyor}
    expect:
      verdict: marginal
    matches:
      checks: ['lasts 30.?000 h']
      assumptions: ['30.?000 h']

  - usual: bush
    given: {required_life: null, fr: 8kN, rpm: 1480, diameter: 80, machine: pump}
    expect:
      verdict: pass
    matches:
      notes: [starts and stops]

  - usual: bush
    given: {required_life: null, length: 50, shock: heavy}
    expect:
      verdict: marginal
    matches:
      checks: [nothing allows for it]

  - usual: bush
    given: {required_life: null, length: 50, shock: heavy, load_factor: 2.5}
    expect:
      verdict: pass
      results.radial.p_MPa: 1

  - usual: bush
    given: {required_life: null, fr: 25kN, rpm: 10, shock: moderate}
    expect:
      verdict: pass
      results.radial.length_mm: 53

  - usual: bush
    given:
      required_life: null
      liner: sae660
      lubrication: grease
      fr: 15kN
      diameter: 30
      length: 30
      rpm: 10
      load_factor: 2
    expect:
      verdict: fail
    matches:
      results.radial.p_MPa: ['^33\.3']

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, start_load: 500, load_factor: 2}
    expect:
      results.film.start_p_MPa: 0.2
    matches:
      notes: [start_load counts as given]

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, rotating_ring: outer}
    expect:
      verdict: marginal
    matches:
      checks: [travels round the bush]

  - usual: bush
    given: {required_life: null, liner: sae841, lubrication: grease}
    expect:
      verdict: fail
    matches:
      checks: [blocks them]
      reasons: ['^(?![\s\S]*lithium)']

  - usual: bush
    given: {required_life: null, liner: sae841, lubrication: dry, fr: 5000, diameter: 30, length: 30, rpm: 170}
    expect:
      results.construction.friction_coefficient: 0.03
    matches:
      results.radial.friction_power_W: ['^5[01]\.']
      reasons: [oil in its pores]

  - usual: bush
    given: {required_life: null, liner: sae841, lubrication: dry, rpm: 100, environment: [submerged, food]}
    expect:
      verdict: marginal
    matches:
      checks: [not known to run wet]
      notes: [food-grade oil in its pores]

  - usual: bush
    given: {required_life: null, liner: null, lubrication: grease, rpm: 100, environment: food}
    expect:
      results.liner.leaded: False
    matches:
      reasons: [food-grade grease]

  - usual: bush
    given: {required_life: null, liner: sae660, lubrication: grease, rpm: 100, environment: food}
    expect:
      verdict: marginal
    matches:
      checks: [contains lead]

  - usual: bush
    given: {required_life: null, liner: null, fr: 890, diameter: 63.5, length: 254, rpm: 800, environment: submerged}
    expect:
      verdict: marginal
      results.liner.id: rubber-water
      results.construction.build: solid

  - usual: bush
    given: {required_life: null, liner: null, fr: 8900, diameter: 63.5, length: 254, rpm: 800, environment: submerged}
    expect:
      verdict: incomplete
      results.nearest_miss.liner.id: rubber-water
    absent: [results.liner]

  - usual: bush
    given: {required_life: null, liner: wood-water, rpm: 100}
    expect:
      results.construction.lubricant: water
      verdict: marginal

  - usual: bush
    given: {fa: 500, axial_direction: both, environment: dust}
    matches:
      notes: [on each side, Seal it]

  - usual: bush
    given: {liner: Delrin, lubrication: dry}
    expect:
      results.liner.id: acetal
    matches:
      assumptions: [Delrin is taken as Acetal]

  - usual: bush
    given: {oil: sae30}
    expect:
      results.film.oil: SAE 30
    matches:
      assumptions: [SAE 30 is taken as 10.9 mm]

  - usual: bush
    given: {liner: family-bronze}
    expect:
      verdict: marginal

  - usual: bush
    given: {liner: akch1, rpm: 100}
    matches:
      notes: [swapped]
      assumptions: [unconfirmed]

  - usual: bush
    given: {environment: [submerged, corrosive, food], lubrication: oil}
    expect:
      verdict: marginal
    matches:
      checks: [watertight, corrosive, food]

  - usual: bush
    given: {split: true, misalignment: 1}
    expect:
      results.construction.build: self-aligning
    matches:
      notes: [halves]

  - usual: bush
    given: {fr: 0, fa: 1kN, inner_diameter: 0, friction_coefficient: 0.1}
    expect:
      results.construction.friction_coefficient: 0.1
    matches:
      notes: [prefer a ring]

  - usual: bush
    given: {liner: polyimide-sp21}
    expect:
      verdict: marginal
    matches:
      checks: [No formula]

  - usual: bush
    given: {liner: null, lubrication: water, environment: food, rpm: 100}
    expect:
      results.liner.id: ptfe-filled

  - usual: bush
    given: {fr: 8kN, rpm: 1480, diameter: 80}
    expect:
      verdict: pass
      results.construction.friction_regime: fluid
      results.film.supply: circulation
    matches:
      results.film.fit: ['^H7/']
      results.film.ends.1.h_min_um: ['^[2-9]\d\.']

  - usual: bush
    given: {fr: 500, rpm: 900}
    expect:
      verdict: pass
      results.film.supply: ring
    matches:
      notes: [ring or bath delivers]

  - usual: bush
    given: {fr: 500, rpm: 900, vertical: yes}
    expect:
      results.film.supply: circulation

  - usual: bush
    given: {fr: 500, rpm: 900, vertical: yes, oil_supply: ring}
    expect:
      verdict: marginal

  - usual: bush
    given: {fr: 20kN, rpm: 30, required_life: null}
    expect:
      verdict: pass
      results.construction.friction_regime: mixed
    matches:
      reasons: [hydrostatic]
    absent: [results.film]

  - usual: bush
    given: {fr: 20kN, rpm: 30, full_film: yes}
    expect:
      verdict: fail
      results.construction.friction_regime: mixed

  - usual: bush
    given: {fr: 8kN, rpm: 1480, diameter: 80, full_film: no}
    expect:
      results.construction.friction_regime: mixed
    absent: [results.film]

  - usual: bush
    given: {fr: 8kN, rpm: 1480, diameter: 80, length: 63}
    absent: [results.film]

  - usual: bush
    given: {fr: 8kN, rpm: 2000, diameter: 80, liner: cast-bronze, length: 63, fit: h7/D8}
    expect:
      results.film.fit: H7/d8
      results.construction.friction_regime: fluid
    matches:
      checks: ['^(?![\s\S]*radial-pv)']

  - usual: bush
    given: {fr: 8kN, rpm: 1480, diameter: 80, length: 63, oil: 100, oil_supply: ring, cooling_W_K: 3}
    expect:
      results.film.oil: ISO VG 100
    matches:
      verdict: ['^(?!pass)']

  - usual: bush
    given: {fr: 30kN, rpm: 1, length: 50, oil: И-20А, radial_clearance: 40 µm}
    matches:
      results.film.sommerfeld_S: ['\d']
      checks: [solver ends]
    absent: [results.film.h_min_um]

  - usual: bush
    given: {length: 250, oil: VG 46}
    matches:
      checks: [cannot be worked out]
    absent: [results.film]

  - usual: bush
    given: {diameter: 600, oil: VG 46}
    matches:
      checks: [radial_clearance]
    absent: [results.film]

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, shock: heavy}
    expect:
      verdict: marginal

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, fa: 300}
    expect:
      verdict: marginal
    matches:
      checks: [face-heat]

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, liner: kapron-ak7, full_film: yes}
    expect:
      verdict: fail
    matches:
      notes: [A film would form]

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, oscillating: yes}
    expect:
      verdict: fail
    absent: [results.film]

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, rpm: 0}
    expect:
      verdict: fail

  - usual: bush
    given:
      length: 50
      radial_clearance: 0.04
      viscosity: 0.02
      fr: null
      rpm: null
      duty: [{share: 1, fr: 1000, rpm: 1000}]
    expect:
      verdict: fail

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, environment: submerged}
    expect:
      verdict: marginal
      results.construction.friction_regime: fluid

  - usual: bush
    given: {liner: pom-composite-skf, lubrication: grease, length: 50, fr: 2500, rpm: 763.9437, wear_factor: 0.5}
    matches:
      results.wear.life_h: ['^118\.7']

  - usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, shock: heavy, environment: dust, pump_pressure: 20}
    expect:
      verdict: marginal
    matches:
      results.hydrostatic.stiffness_N_um: ['^1[78][09][09]\b']
      results.hydrostatic.lift_pressure_MPa: ['^7\.639']

  - usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, feed: constant-flow, pump_efficiency: 0.5}
    expect:
      verdict: marginal
    matches:
      results.hydrostatic.stiffness_N_um: ['^3[56][09][09]\b']

  - usual: at-rest
    given: {design: centre, diameter: 2, fa: 10}
    expect:
      verdict: pass
    matches:
      results.instrument.friction_moment_Nmm: ['^4(\.0{9}\d*)?$']

  - usual: at-rest
    given: {tip_radius: 0.1, cup_radius: 0.3, cup: steel, fa: 0.05, shock: light, operating_temperature: 40}
    expect:
      verdict: marginal
    matches:
      results.instrument.contact_radius_mm: ['^0\.00365']

  - usual: bush
    given: {fr: 3kN, rpm: 1440, diameter: 60, length: 60, fit: H7/g6, oil: 46, oil_supply: ring}
    expect:
      verdict: fail
      results.construction.friction_regime: mixed

  - usual: bush
    given: {fr: 3kN, rpm: 1440, diameter: 60, length: 60, fit: H7/e8, oil: 46, ambient_temperature: 150}
    expect:
      verdict: fail

  - usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, cooling_W_K: 1, inlet_temperature: 40}
    matches:
      notes: [no credit]

  - usual: at-rest
    given: {design: hydrostatic-pad, fa: 60000, diameter: 200, pump_pressure: 20, axial_direction: both}
    expect:
      verdict: fail

  - usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 50, required_life: null, rpm: 20, wear_factor: 1}
    expect:
      verdict: marginal

  - usual: bush
    given: {liner: ptfe-composite-skf, lubrication: dry, length: 50, rpm: 20, wear_factor: 1}
    expect:
      verdict: pass

  - usual: bush
    given: {liner: null, lubrication: dry, fr: 12kN, diameter: 60, rpm: 40, required_life: 100000}
    expect:
      verdict: marginal

  - usual: bush
    given: {liner: null, lubrication: grease, fr: 12kN, diameter: 60, rpm: 40, required_life: 100000}
    expect:
      verdict: marginal

  - usual: bush
    given: {liner: null, lubrication: grease, fr: 12kN, diameter: 60, rpm: 40, required_life: null}
    expect:
      verdict: pass

  - usual: bush
    given: {fr: 736, fa: 415, rpm: 960, diameter: 35, liner: null, required_life: null}
    expect:
      verdict: marginal
    matches:
      checks: [thrust face has no full film]

  - usual: bush
    given: {liner: null, fr: 8kN, rpm: 1480, diameter: 80, fa: 3kN, required_life: null}
    expect:
      results.construction.friction_regime: fluid

  - usual: bush
    given: {length: 50, shock: moderate}
    matches:
      notes: [peak as the load]

  - usual: bush
    given: {fr: 100, diameter: 10, length: 12, liner: sae841}
    matches:
      reasons: [oil in its pores]

  - usual: bush
    given:
      liner: {lubrication: water, p_max_MPa: 2, v_max_m_s: 10, pv_max_MPa_m_s: 5}
      lubrication: water
      required_life: null
      length: 500
    expect:
      verdict: marginal
    matches:
      checks: [follows the shaft]
