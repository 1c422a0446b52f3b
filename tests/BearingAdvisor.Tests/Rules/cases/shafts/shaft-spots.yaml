usual:
  keyed:
    ask: shaft
    given:
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 0, torque: 50}, {x: 100, torque: -50}]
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
  # The handbooks allow 100 MPa of crushing in steel and 50 in iron, a quarter less under varying load and half under
  # shock. Shear is 0.6 of that.
  - rule: key.steel-hub
    usual: keyed
    given: {keys: [{x: 100, length: 62}]}
    figures:
      checks[key.crushing].limit: 100
      checks[key.shear].limit: 60

  - rule: key.cast-iron-hub
    usual: keyed
    given: {keys: [{x: 100, length: 62, cast_iron_hub: yes}]}
    figures:
      checks[key.crushing].limit: 50
      checks[key.shear].limit: 30

  - rule: key.varying-load
    usual: keyed
    given: {shock: light, keys: [{x: 100, length: 62}]}
    figures:
      checks[key.crushing].limit: 75
      checks[key.shear].limit: 45

  - rule: key.varying-load-in-iron
    usual: keyed
    given: {shock: light, keys: [{x: 100, length: 62, cast_iron_hub: yes}]}
    figures:
      checks[key.crushing].limit: 37.5
      checks[key.shear].limit: 22.5

  - rule: key.shock
    usual: keyed
    given: {shock: heavy, keys: [{x: 100, length: 62}]}
    figures:
      checks[key.crushing].limit: 50
      checks[key.shear].limit: 30

  - rule: key.shock-in-iron
    usual: keyed
    given: {shock: heavy, keys: [{x: 100, length: 62, cast_iron_hub: yes}]}
    figures:
      checks[key.crushing].limit: 25
      checks[key.shear].limit: 15

  - rule: strength.unconfirmed-decides
    usual: section
    given: {section: {d: 40, notch: keyway, bending: $}}
    fires_at: [222]
    silent_at: [221]

  - rule: gear.needs-crowning
    usual: shaft
    given:
      rpm: null
      gears:
        - {x: 10, type: spur, flow: in, torque: 0.001, pitch_diameter: 100}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
      loads: [{x: 100, Fy: -$}]
    fires_at: [6517]
    silent_at: [6515]

  - rule: gear.thin-rim
    usual: shaft
    given:
      rpm: null
      gears:
        - {x: 100, type: spur, flow: in, torque: 0.001, module: 2, hub_length: 50, pitch_diameter: $}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
    fires_at: [61.5]
    silent_at: [61.7]

  - rule: gear.too-slow-to-splash
    usual: shaft
    given:
      machine: gearbox
      gears:
        - {x: 100, type: spur, flow: in, torque: 0.001, pitch_diameter: 100}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
      rpm: $
    fires_at: [100, 190]
    silent_at: [99, 191]

  - rule: seat.does-not-fit
    usual: shaft
    given:
      supports: [{x: 10, designation: 6208, maker: SKF}, {x: 190, designation: 6208, maker: SKF, locating: true}]
      segments: [{length: 200, d: $}]
    fires_at: [39.9, 40.1]
    silent_at: [40]

  - rule: seat.needs-room
    usual: shaft
    given:
      family: plain
      rpm: 100
      segments: [{length: 40, d: 40}, {length: 120, d: 50}, {length: 40, d: 40}]
      supports: [{x: $, length: 40}, {x: 180, length: 40}]
    fires_at: [20.1]
    silent_at: [20]

  - rule: seat.no-room
    usual: shaft
    given: {supports: [{x: $, designation: 6208}, {x: 190, designation: 6208}]}
    fires_at: [172.1]
    silent_at: [172]

  - rule: strength.thin-wall-under-keyway
    usual: section
    given: {section: {d: 50, bore: $, bending: 200, notch: keyway}}
    fires_at: [28.1, 36.25]
    silent_at: [28, 36.3]

  - rule: strength.slit-by-keyway
    usual: section
    given: {section: {d: 50, bore: $, bending: 200, notch: keyway}}
    fires_at: [36.3]
    silent_at: [36.25]

  - rule: key.yields-at-peak
    usual: shaft
    given:
      torque: 100
      gears: [{x: 50, type: coupling, flow: in, hub_length: 45}, {x: 150, type: coupling, flow: out}]
      overload_factor: $
    fires_at: [6]
    silent_at: [4]

  - rule: seat.dented-at-peak
    usual: shaft
    given:
      maker: NSK
      shaft_kind: rotating-axle
      rpm: 60
      required_life: 3000
      segments: [{length: 120, d: 40}]
      supports: [{x: 10, designation: 6208}, {x: 110, designation: 6208}]
      loads: [{x: 60, Fy: -$}]
    fires_at: [14400]
    silent_at: [14300]

  - rule: seat.dented-at-given-peak
    usual: shaft
    given:
      shaft_kind: rotating-axle
      rpm: 60
      required_life: 3000
      segments: [{length: 120, d: 40}]
      supports: [{x: 10, designation: 6208}, {x: 110, designation: 6208}]
      loads: [{x: 60, Fy: -14000}]
      overload_factor: $
    fires_at: [2.6]
    silent_at: [2.5]

  - rule: strength.static
    usual: section
    given: {material: 40Х, section: {d: 40, overload_factor: 1, bending: $}}
    passes_at: [3392]
    marginal_at: [3393, 3769]
    fails_at: [3770]

  - rule: strength.fatigue
    usual: section
    given: {section: {d: 40, sigma_minus1: 300, K_sigma: 1, Kd_sigma: 1, KF: 1, bending: $}}
    passes_at: [856]
    marginal_at: [857, 942]
    fails_at: [943]

  - rule: key.crushing
    usual: shaft
    given: {rpm: null, keys: [{x: 100, length: 62}], loads: [{x: 0, torque: $}, {x: 100, torque: -$}]}
    passes_at: [269]
    marginal_at: [271, 299]
    fails_at: [301]

  - rule: key.crushing
    usual: shaft
    given: {rpm: null, keys: [{x: 100, length: 62, count: 2}], loads: [{x: 0, torque: $}, {x: 100, torque: -$}]}
    passes_at: [404]
    marginal_at: [449]
    fails_at: [451]

  - rule: key.crushing
    usual: shaft
    given:
      rpm: null
      keys: [{x: 100, length: 62, cast_iron_hub: true}]
      loads: [{x: 0, torque: $}, {x: 100, torque: -$}]
    passes_at: [134]
    marginal_at: [149]
    fails_at: [151]

  - rule: key.crushing
    usual: shaft
    given: {reversing: true, rpm: null, keys: [{x: 100, length: 62}], loads: [{x: 0, torque: $}, {x: 100, torque: -$}]}
    passes_at: [202]
    marginal_at: [224]
    fails_at: [226]

  - rule: key.crushing
    usual: shaft
    given:
      shock: light
      rpm: null
      keys: [{x: 100, length: 62, cast_iron_hub: true}]
      loads: [{x: 0, torque: $}, {x: 100, torque: -$}]
    passes_at: [101]
    marginal_at: [112]
    fails_at: [113]

  - rule: key.crushing
    usual: shaft
    given: {shock: heavy, rpm: null, keys: [{x: 100, length: 62}], loads: [{x: 0, torque: $}, {x: 100, torque: -$}]}
    passes_at: [134]
    marginal_at: [149]
    fails_at: [151]

  - rule: key.crushing
    usual: shaft
    given:
      shock: heavy
      rpm: null
      keys: [{x: 100, length: 62, cast_iron_hub: true}]
      loads: [{x: 0, torque: $}, {x: 100, torque: -$}]
    passes_at: [67]
    marginal_at: [74]
    fails_at: [76]

  - rule: key.shear
    usual: shaft
    given: {rpm: null, keys: [{x: 100, length: 62}], loads: [{x: 0, torque: $}, {x: 100, torque: -$}]}
    passes_at: [647]
    marginal_at: [649, 719]
    fails_at: [721]

  - rule: gear.slope
    usual: shaft
    given:
      rpm: null
      gears:
        - {x: 10, type: spur, flow: in, torque: 0.001, pitch_diameter: 100}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
      loads: [{x: 100, Fy: -$}]
    passes_at: [11728]
    marginal_at: [11730, 13031]
    fails_at: [13033]

  - rule: gear.deflection
    usual: shaft
    given:
      rpm: null
      gears:
        - {x: 100, type: spur, flow: in, torque: 0.001, pitch_diameter: 100, module: 2}
        - {x: 190, type: coupling, flow: out, torque: 0.001, pull: 0}
      loads: [{x: 100, Fy: -$}]
    passes_at: [3909]
    marginal_at: [3910, 4343]
    fails_at: [4345]

  - rule: slope.check
    usual: shaft
    given: {rpm: null, loads: [{x: 100, Fy: -$}]}
    passes_at: [11728]
    marginal_at: [11730, 13031]
    fails_at: [13033]

  - rule: slope.check
    usual: shaft
    given:
      supports: [{x: 10, designation: 6208, maker: SKF}, {x: 190, designation: 6208, maker: SKF, locating: true}]
      loads: [{x: 100, Fy: -$}]
    passes_at: [58600]
    marginal_at: [58700, 65100]
    fails_at: [65200]

  - rule: slope.check
    usual: shaft
    given:
      supports: [{x: 10, designation: NU 208 ECP, maker: SKF}, {x: 190, designation: 6208, maker: SKF, locating: true}]
      loads: [{x: 100, Fy: -$}]
    passes_at: [18760]
    marginal_at: [18770, 20850]
    fails_at: [20860]

  - rule: slope.check
    usual: shaft
    given:
      supports: [{x: 10, designation: 22208 E, maker: SKF}, {x: 190, designation: 22208 E, maker: SKF, locating: true}]
      loads: [{x: 100, Fy: -$}]
    passes_at: [304000]
    marginal_at: [305000, 338000]
    fails_at: [339000]

  - rule: seat.shoulder
    usual: shaft
    given:
      supports: [{x: 10, designation: 6208, maker: SKF}, {x: 190, designation: 6208, maker: SKF, locating: true}]
      segments: [{length: 19, d: 40}, {length: 162, d: $}, {length: 19, d: 40}]
    passes_at: [47]
    marginal_at: [46.9]

  - rule: seat.fillet
    usual: shaft
    given:
      supports: [{x: 10, designation: 6208, maker: SKF}, {x: 190, designation: 6208, maker: SKF, locating: true}]
      segments: [{length: 19, d: 40, fillet: $}, {length: 162, d: 50}, {length: 19, d: 40}]
    passes_at: [1.1]
    fails_at: [1.2]
