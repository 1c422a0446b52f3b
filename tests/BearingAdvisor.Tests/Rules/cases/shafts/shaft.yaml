usual:
  shaft:
    ask: shaft
    given:
      rpm: 1000
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 100, Fy: -2000}]
      disks: []
  # Under 1000 N with no clearance a ball carries 487 N and gives 12.84 µm, so each bearing has 1.5·1000/0.01284 =
  # 116 900 N/mm. The 51.6 kg on the two resonate at 20 320 rpm, and on rigid supports at 19 730 rpm. Dunkerley's sum
  # of the two is 14 155 rpm.
  rotor:
    ask: shaft
    given:
      rpm: 1000
      required_life: 1000
      operating_clearance: 0
      segments: [{length: 200, d: 40}]
      supports:
        - x: 10
          bearing: &ball
            type: deep-groove-ball
            d_mm: 40
            D_mm: 80
            B_mm: 18
            C_kN: 29.1
            C0_kN: 17.9
            rolling_elements: 9
            element_diameter_mm: 11.906
            pitch_diameter_mm: 60
        - {x: 190, bearing: *ball}
      loads: [{x: 100, Fy: -2000}]
      disks: [{x: 100, mass_kg: 50}]

cases:
  # Under its own 0.0968 N/mm, the sag of 5·q·L⁴/(384·E·I) is L/20 000 at L = 1015 mm.
  - rule: shaft.sag-left-out
    usual: shaft
    given: {rpm: null, segments: [{length: $, d: 40}], supports: [{x: 0}, {x: $}]}
    fires_at: [1020]
    silent_at: [1010]

  - rule: stiffness.deflection
    usual: shaft
    given: {loads: [{x: 100, Fy: -$}]}
    fires_at: [1]
    silent_at: [0]

  - rule: default.no-torsional-model
    usual: shaft
    given: {loads: [{x: 0, torque: $}, {x: 200, torque: -$}]}
    fires_at: [1]
    silent_at: [0]

  - rule: critical.masses-matter
    usual: shaft
    given:
      segments: [{length: 1000, d: 20}]
      supports: [{x: 0}, {x: 1000}]
      loads: []
      disks: null
      gears:
        - {x: 0, type: spur, flow: in, torque: 0.001, pitch_diameter: 100}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
      rpm: $
    fires_at: [244]
    silent_at: [243]

  - rule: shaft.indeterminate
    usual: shaft
    given: {supports: $}
    fires_at: [[{x: 10}, {x: 190}, {x: 120}]]
    silent_at: [[{x: 10}, {x: 190}]]

  - rule: stiffness.buckling
    usual: shaft
    given:
      rpm: null
      segments: [{length: 2000, d: 20}]
      supports: [{x: 0}, {x: 2000}]
      overload_factor: 1
      loads: [{x: 2000, Fx: $}]
    fires_at: [-41]
    silent_at: [-40, 5000]

  - rule: shaft.weight-left-out
    usual: shaft
    given: {disks: [{x: 60, mass_kg: $}]}
    fires_at: [20.4]
    silent_at: [20.3]

  - rule: shaft.sag-left-out
    usual: shaft
    given: {segments: [{length: $, d: 40}], supports: [{x: 10}, {x: 190}]}
    fires_at: [600]
    silent_at: [300]

  - rule: stiffness.fixed-axle
    usual: shaft
    given: {shaft_kind: fixed-axle, loads: [{x: 100, Fy: -$}]}
    fires_at: [11730]
    silent_at: [11728]

  - rule: shaft.hanging-weight-left-out
    usual: shaft
    given: {vertical: yes, disks: [{x: 60, mass_kg: $}]}
    fires_at: [20.4]
    silent_at: [20.3]

  - rule: stiffness.deflection
    usual: shaft
    given: {loads: [{x: 100, Fy: -$}]}
    passes_at: [10555]
    marginal_at: [10557, 11728]
    fails_at: [11730]

  - rule: stiffness.twist
    usual: shaft
    given: {shaft_kind: line-shaft, loads: [{x: 0, torque: $}, {x: 200, torque: -$}]}
    passes_at: [79.9]
    marginal_at: [80, 88.8]
    fails_at: [88.9]

  - rule: shaft.profile
    usual: shaft
    given: {loads: [{x: 100, Fy: -$}]}
    passes_at: [8533]
    marginal_at: [8534, 20000]

  - rule: critical.bending
    usual: shaft
    given: {segments: [{length: 1000, d: 20}], supports: [{x: 0}, {x: 1000}], loads: [], rpm: $}
    passes_at: [1632, 3243]
    marginal_at: [1634, 1706, 3170]
    fails_at: [1707, 3167]

  - rule: critical.torsion
    usual: shaft
    given:
      segments: [{length: 1000, d: 20}]
      supports: [{x: 0}, {x: 1000}]
      loads: []
      disks: [{x: 0, mass_kg: 1, polar_inertia_kg_m2: 1}, {x: 1000, mass_kg: 1, polar_inertia_kg_m2: 1}]
      rpm: $
    passes_at: [322]
    marginal_at: [323, 337]
    fails_at: [338]

  - rule: stiffness.buckling
    usual: shaft
    given:
      rpm: null
      segments: [{length: 2000, d: 20}]
      supports: [{x: 0}, {x: 2000}]
      overload_factor: 1
      loads: [{x: 2000, Fx: $}]
    passes_at: [-2034]
    marginal_at: [-2036, -4069]
    fails_at: [-4070]

  # 0.7 of 14 155 rpm is 9909 rpm, and 1.3 of it 18 402 rpm.
  - rule: critical.on-bearings
    usual: rotor
    given: {rpm: $}
    passes_at: [9870, 18470]
    marginal_at: [9950, 14155, 18330]
    figures: {results.on_bearings.first_critical_rpm: 14155}

  - rule: critical.run-through-on-bearings
    usual: rotor
    given: {rpm: $}
    marginal_at: [14200, 19700]
    silent_at: [14100, 19800]

  # Rigid supports put 2750 N of the 4000 N on the middle one. Bearings that give way under a stiff shaft even that out.
  - rule: shaft.reactions-shift
    usual: rotor
    given:
      supports: [{x: 10, bearing: *ball}, {x: 100, bearing: *ball}, {x: 190, bearing: *ball}]
      loads: [{x: 55, Fy: -2000}, {x: 145, Fy: -2000}]
      disks: []

  # Two supports share a load by their places alone.
  - rule: shaft.reactions-shift
    usual: rotor
    given: {loads: [{x: $, Fy: -2000}]}
    silent_at: [55]
