usual:
  shaft:
    ask: shaft
    given:
      rpm: 1000
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 100, Fy: -2000}]
      disks: []
  section:
    ask: shaft

cases:
  - usual: shaft
    given: {family: plain, rpm: 100, lubricant: LGMT 2}
    expect:
      results.supports.0.bearing.construction.lubricant: grease

  - usual: shaft
    given: {family: plain, lubricant: SAE 40}
    expect:
      results.supports.0.bearing.film.oil: SAE 40

  - usual: shaft
    given: {rpm: 10, lubrication: dry, supports: [{x: 30, liner_name: Oilite}, {x: 170, liner_name: Oilite}]}
    matches:
      assumptions: [Oilite is taken as]

  - usual: shaft
    given: {material: AISI 4140}
    expect:
      results.steel.en: 42CrMo4
    matches:
      assumptions: [AISI 4140 is taken as its counterpart]

  - usual: shaft
    given: {loads: [], disks: [{x: 100, mass_kg: 10}]}
    matches:
      checks: [weight of 98.1 N is missing from reactions that come to 0 N]

  - usual: section
    given: {power: 10, rpm: 955}
    expect:
      results.d_preferred_mm: 34
      results.bore_mm: 35
      results.steel.gost: 45
    matches:
      results.d_min_mm: ['^32\.[1-4]']
    absent: [verdict]

  - usual: section
    given: {torque: 100, shaft_kind: line-shaft}
    matches:
      results.d_min_mm: ['^27\.[1-4]']

  - usual: section
    given: {torque: 100, allowable_shear: 40}
    matches:
      results.d_min_mm: ['^23\.[2-4]']

  - usual: section
    given: {bending: 400, shaft_kind: rotating-axle}
    matches:
      results.d_min_mm: ['^40\.54']

  - usual: shaft
    given: {shaft_kind: fixed-axle}
    expect:
      verdict: pass
    absent: [results.section.S, results.supports.0.bearing]

  - usual: shaft
    given:
      overload_factor: 1
      required_safety: 3
      E: 105000
      G: 40000
      density_kg_m3: 4000
      hardened: true
      material: 40Х
      treatment: quenched-tempered
    matches:
      results.deflection_max_mm: ['^0\.01841']
      results.section.sigma_eq_MPa: ['^14\.32']

  - usual: shaft
    given:
      rpm: null
      torque: 100
      gears: [{x: 0, type: v-belt, flow: in, pitch_diameter: 200}]
      loads: [{x: 100, torque: -100}]
    expect:
      results.gears.0.Fr_N: 2500
    matches:
      assumptions: [V-belt]

  - usual: shaft
    given:
      rpm: null
      torque: 100
      gears: [{x: 0, type: flat-belt, flow: in, pitch_diameter: 200}]
      loads: [{x: 100, torque: -100}]
    expect:
      results.gears.0.Fr_N: 5000

  - usual: shaft
    given:
      rpm: null
      torque: 100
      gears: [{x: 0, type: chain, flow: in, pitch_diameter: 200}]
      loads: [{x: 100, torque: -100}]
    expect:
      results.gears.0.Fr_N: 1150

  - usual: shaft
    given: {rpm: null, torque: 100, gears: [{x: 0, type: coupling, flow: in}], loads: [{x: 100, torque: -100}]}
    expect:
      results.gears.0.Fr_N: 1250

  - usual: shaft
    given: {rpm: null, torque: 100, gears: [{x: 0, type: elastic-coupling, flow: in}], loads: [{x: 100, torque: -100}]}
    expect:
      results.gears.0.Fr_N: 500

  - usual: shaft
    given: {rpm: null, torque: 100, gears: [{x: 0, type: output-coupling, flow: in}], loads: [{x: 100, torque: -100}]}
    expect:
      results.gears.0.Fr_N: 2500

  - usual: shaft
    given:
      rpm: null
      torque: 100
      gears: [{x: 0, type: v-belt, flow: in, tension: 400, wrap: 180}]
      loads: [{x: 100, torque: -100}]
    expect:
      results.gears.0.Fr_N: 800

  - usual: shaft
    given: {rpm: null}
    expect:
      verdict: incomplete
    absent: [results.supports.0.bearing]

  - usual: shaft
    given: {family: plain, rpm: 100}
    expect:
      results.supports.0.bearing.family: plain
    matches:
      results.supports.0.x_mm: ['^1[1-9]\.']

  - usual: shaft
    given: {machine: gearbox, loads: [{x: 100, Fy: -4000, Fx: 2500}]}
    expect:
      results.arrangement: face-to-face
      results.supports.1.Rx_N: -2500
    matches:
      results.supports.0.x_mm: ['^[1-3]\d']
      reasons: ['^(?!.*is given as)']

  - usual: shaft
    given: {loads: [{x: 100, Fy: -2000}]}
    expect:
      results.supports.0.bearing.role: locating
      results.supports.1.bearing.role: floating
    matches:
      notes: [No step backs]

  - usual: shaft
    given: {supports: [{x: 10, designation: 6008}, {x: 190, designation: 6008}], loads: [{x: 100, Fx: -50000}]}
    expect:
      verdict: fail

  - usual: shaft
    given: {loads: [{x: 100, Fx: -500000}], arrangement: back-to-back}
    expect:
      verdict: fail
      results.supports.1.Rx_N: 500000

  - usual: shaft
    given: {loads: []}
    matches:
      notes: [no bearing is chosen]

  - usual: shaft
    given: {supports: [{x: 10, locating: no}, {x: 190}]}
    expect:
      results.supports.1.bearing.role: locating

  - usual: shaft
    given:
      torque: 50
      gears:
        - {x: 100, type: spur, flow: in, pitch_diameter: 200, module: 3, press_fit: yes}
        - {x: 0, type: coupling, flow: out}
    expect:
      verdict: marginal
    matches:
      checks: [grip]
      assumptions: [no hub_length]

  - usual: section
    given: {section: {d: 35, bending: 100}, environment: corrosive}
    expect:
      verdict: marginal

  - usual: section
    given: {section: {d: 35, bending: 100}, shock: heavy}
    expect:
      verdict: marginal

  - usual: shaft
    given: {disks: [{x: 100, mass_kg: 200}]}
    expect:
      verdict: pass

  - usual: shaft
    given:
      rpm: 100
      segments: [{length: 4200, d: 50}]
      supports: [{x: 100}, {x: 1100}, {x: 2100}, {x: 3100}, {x: 4100}]
      loads: [{x: 600, Fy: -2500}]
    expect:
      checks.0.id: deflection
      checks.0.verdict: fail
    matches:
      checks.0.value: ['^0.00056']

  - usual: shaft
    given: {weight: yes, segments: [{length: 2000, d: 40}], supports: [{x: 0}, {x: 2000}], loads: []}
    matches:
      results.supports.0.Ry_N: ['^96.7']
      results.deflection_max_mm: ['^0.76']

  - usual: shaft
    given: {supports: [{x: 10, stiffness_N_mm: 5000}, {x: 190, stiffness_N_mm: 5000}]}
    expect:
      checks.0.id: deflection
    matches:
      checks.0.value: ['^5.11']

  - usual: shaft
    given: {shaft_kind: fixed-axle}
    matches:
      notes: [not for fatigue]

  - usual: shaft
    given:
      machine: gearbox
      torque: 50
      supports: [{x: 60, designation: 30208}, {x: 170, designation: 30208}]
      loads: []
      gears:
        - {x: 20, type: bevel, flow: out, pitch_diameter: 70, cone_angle: 20, apex: left}
        - {x: 195, type: coupling, flow: in}
    expect:
      results.arrangement: back-to-back
    matches:
      reasons.0: [so they are opposed]
      reasons.1: [Back to back]

  - usual: shaft
    given: {loads: [{x: 100, Fz: 4000}], disks: [{x: 100, mass_kg: 400}]}
    expect:
      verdict: marginal
    matches:
      checks: [count as mass only]
