usual:
  rotor:
    ask: advise
    given: {bore: 40, span: 400, rpm: 1000, required_life: 10000, type: deep-groove-ball}

cases:
  - rule: default.no-rotor
    usual: rotor
    given: {drive: v-belt, drive_x: 480, drive_diameter: 200, power: 4 kW}

  - rule: default.balanced
    usual: rotor
    given: {rotor_mass: 100, rotor_x: 100}

  - rule: default.balanced
    usual: rotor
    given: {drive: v-belt, drive_x: $, drive_diameter: 200, power: 4 kW}
    silent_at: [480]

  - rule: rotor.hangs
    usual: rotor
    given: {vertical: true, rotor_mass: 100, rotor_x: 100}
    figures: {results.b.axial_load_N: 981}

  - rule: rotor.hangs
    usual: rotor
    given: {vertical: true, drive: v-belt, drive_x: $, drive_diameter: 200, power: 4 kW}
    silent_at: [480]

  # At 1000 rpm, 89 426 g·mm pull as hard as 100 kg weigh.
  - rule: rotor.load-turns
    usual: rotor
    given: {rotor_mass: 100, rotor_x: 100, unbalance: $}
    fires_at: [89600]
    silent_at: [89300]
    expect: {results.a.fits.housing: N6}
