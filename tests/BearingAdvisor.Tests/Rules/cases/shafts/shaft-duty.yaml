usual:
  section:
    ask: shaft
  shaft:
    ask: shaft
    given:
      rpm: 1000
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 100, Fy: -2000}]
      disks: []

cases:
  # σ = 628 300/6283 = 100 MPa, so S = β·300/100, with β = 1.
  - rule: shaft.usual
    usual: section
    given: {section: {d: 40, sigma_minus1: 300, K_sigma: 1, Kd_sigma: 1, KF: 1, bending: 628.3}}
    figures:
      results.section.S: 3

  # β = 1.2.
  - rule: shaft.hardened
    usual: section
    given: {section: {d: 40, sigma_minus1: 300, K_sigma: 1, Kd_sigma: 1, KF: 1, bending: 628.3}, hardened: yes}
    figures:
      results.section.S: 3.6

  # 2.5 times 100 MPa.
  - rule: default.shaft-overload-factor
    usual: section
    given: {section: {d: 40, sigma_minus1: 300, K_sigma: 1, Kd_sigma: 1, KF: 1, bending: 628.3}}
    figures:
      results.section.sigma_eq_MPa: 250

  - rule: default.shaft-required-safety
    usual: section
    given: {section: {d: 40, sigma_minus1: 300, K_sigma: 1, Kd_sigma: 1, KF: 1, bending: 628.3}}
    figures:
      checks[fatigue].limit: 2

  # Fr = 2000 N·tan 20°. The key is 5 mm shorter than its hub.
  - rule: shaft.usual
    usual: shaft
    given:
      rpm: null
      torque: 100
      gears: [{x: 100, type: spur, flow: in, pitch_diameter: 100, hub_length: 45}, {x: 190, type: coupling, flow: out}]
    figures:
      results.gears.0.Fr_N: 727.9
      results.keys.0.length_mm: 40

  - rule: default.shaft-bearing-life
    usual: shaft
    figures:
      results.supports.0.bearing.required_life_h: 20000

  # F·L³/(48·E·I) = 2000·180³/(48·210 000·125 664).
  - rule: default.shaft-e
    usual: shaft
    given: {rpm: null}
    figures:
      results.deflection_max_mm: 0.009208

  # T·L/(G·Ip) = 100 000·200/(81 000·251 327) rad.
  - rule: default.shaft-g
    usual: shaft
    given: {rpm: null, loads: [{x: 0, torque: 100}, {x: 200, torque: -100}]}
    figures:
      results.twist_deg: 0.05629

  # r = 0.02·40 mm and t/r = 2 give Kσ = 1.85 at 600 MPa, which is divided by Kd = 0.85 and KF = 0.895.
  - rule: default.fillets
    usual: shaft
    given: {rpm: null, material: 45, treatment: normalised, segments: [{length: 60, d: 40}, {length: 140, d: 43.2}]}
    figures:
      results.sections[fillet].K_sigma_D: 2.432

  # Ft is 1000 N: belts pull 2.5 and 5 times that, and a chain 1.15 times.
  - rule: default.pull-of-v-belt
    usual: shaft
    given:
      rpm: null
      torque: 100
      loads: [{x: 100, torque: -100}]
      gears: [{x: 0, type: v-belt, flow: in, pitch_diameter: 200}]
    figures:
      results.gears.0.Fr_N: 2500

  - rule: default.pull-of-flat-belt
    usual: shaft
    given:
      rpm: null
      torque: 100
      loads: [{x: 100, torque: -100}]
      gears: [{x: 0, type: flat-belt, flow: in, pitch_diameter: 200}]
    figures:
      results.gears.0.Fr_N: 5000

  - rule: default.pull-of-chain
    usual: shaft
    given:
      rpm: null
      torque: 100
      loads: [{x: 100, torque: -100}]
      gears: [{x: 0, type: chain, flow: in, pitch_diameter: 200}]
    figures:
      results.gears.0.Fr_N: 1150

  # Couplings pull 125, 50 and 250 times √T.
  - rule: default.pull-of-coupling
    usual: shaft
    given: {rpm: null, torque: 100, loads: [{x: 100, torque: -100}], gears: [{x: 0, type: coupling, flow: in}]}
    figures:
      results.gears.0.Fr_N: 1250

  - rule: default.pull-of-elastic-coupling
    usual: shaft
    given: {rpm: null, torque: 100, loads: [{x: 100, torque: -100}], gears: [{x: 0, type: elastic-coupling, flow: in}]}
    figures:
      results.gears.0.Fr_N: 500

  - rule: default.pull-of-output-coupling
    usual: shaft
    given: {rpm: null, torque: 100, loads: [{x: 100, torque: -100}], gears: [{x: 0, type: output-coupling, flow: in}]}
    figures:
      results.gears.0.Fr_N: 2500

  # (16·T/(π·[τ]))^⅓ with 15 MPa, and with 25 MPa for a line shaft.
  - rule: default.shaft-sizing-shear
    usual: section
    given: {torque: 100}
    figures:
      results.d_min_mm: 32.38

  - rule: default.line-shaft-shear
    usual: section
    given: {torque: 100, shaft_kind: line-shaft}
    figures:
      results.d_min_mm: 27.31

  # (M/(0.1·60 MPa))^⅓.
  - rule: shaft.usual
    usual: section
    given: {bending: 400, shaft_kind: rotating-axle}
    figures:
      results.d_min_mm: 40.55

  # 2·300 000/(40·3·50), shared by two keys that count as 1.5.
  - rule: shaft.usual
    usual: shaft
    given: {rpm: null, keys: [{x: 100, length: 62, count: 2}], loads: [{x: 0, torque: 300}, {x: 100, torque: -300}]}
    figures:
      results.keys.0.crushing_MPa: 66.67

  # Half the weight of 2.513 litres at 7850 kg/m³.
  - rule: default.shaft-density
    usual: shaft
    given: {rpm: null, weight: yes, segments: [{length: 2000, d: 40}], supports: [{x: 0}, {x: 2000}], loads: []}
    figures:
      results.supports.0.Ry_N: 96.75

  - rule: default.steel-for-plain-journals
    usual: shaft
    given: {family: plain, rpm: $}
    fires_at: [1001]
    silent_at: [1000]

  - rule: shaft.hot
    usual: section
    given: {section: {d: 35, bending: 200}, operating_temperature: $}
    fires_at: [151]
    silent_at: [150]

  - rule: shaft.cold
    usual: section
    given: {section: {d: 35, bending: 200}, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: default.load-factor-on-bearings
    usual: shaft
    given: {load_factor: $}
    fires_at: [1.01]
    silent_at: [1]
