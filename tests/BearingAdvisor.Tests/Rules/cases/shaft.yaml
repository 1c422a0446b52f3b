usual:
  shaft:
    ask: shaft
    given:
      rpm: 1000
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 100, Fy: -2000}]
      disks: []

cases:
  # Under its own 0.0968 N/mm, the sag of 5·q·L⁴/(384·E·I) is L/20 000 at L = 1015 mm.
  - rule: shaft.sag-left-out
    usual: shaft
    given: {rpm: null, segments: [{length: $, d: 40}], supports: [{x: 0}, {x: $}]}
    fires_at: [1020]
    silent_at: [1010]
