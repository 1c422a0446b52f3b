usual:
  journal:
    ask: plain
    given: {fr: 2690, rpm: 1000, diameter: 50, length: 50, radial_clearance: 0.04, viscosity: 0.02, liner: brof10-1}
  bush:
    ask: plain
    given: {fr: 1000, rpm: 1000, required_life: 10000, diameter: 50, liner: brof10-1}

cases:
  # S = 0.121, where Raimondi and Boyd give 3.22 for friction, 4.33 for flow and 0.68 for side flow. So 36.3 W warm the
  # oil by 8.2 K, from 50 °C.
  - rule: default.film-inlet
    usual: journal
    given: {oil_supply: circulation}
    matches:
      results.film.outlet_C: ['^58\.']

  # The same 36.3 W leave through 20·d·l at 20 W/(m²·K), which is 1 W/K, into air at 40 °C.
  - rule: default.film-cooling
    usual: journal
    given: {oil_supply: ring}
    matches:
      results.film.temperature_C: ['^76\.']

  # Through 2 W/K they warm the oil by 18.1 K above air at 40 °C.
  - rule: default.film-ambient
    usual: journal
    given: {oil_supply: ring, cooling_W_K: 2}
    matches:
      results.film.temperature_C: ['^58\.']

  - rule: oil-film.heat-rests-on-air
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, oil_supply: ring, cooling_W_K: $}
    fires_at: [0.44, 0.58]
    silent_at: [0.41, 0.61]

  - rule: oil-film.heat-rests-on-inlet
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, oil_supply: circulation, rpm: $}
    fires_at: [2500]
    silent_at: [1000, 5000]

  - rule: oil-film.start-rests-on-full-load
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.1, fr: $}
    fires_at: [5176]
    silent_at: [5175]

  - rule: oil-film.forms
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, fr: $}
    fires_at: [3850]
    silent_at: [3900]

  - rule: oil-film.forms
    usual: bush
    given:
      length: 50
      radial_clearance: 0.04
      viscosity: 0.02
      roughness_um: 0.02
      oil_supply: circulation
      hydrostatic_lift: yes
      fr: $
    fires_at: [67000]
    silent_at: [68000]

  - rule: oil-film.trumpler
    usual: bush
    given:
      length: 50
      radial_clearance: 0.04
      viscosity: 0.02
      roughness_um: 0.02
      oil_supply: circulation
      hydrostatic_lift: yes
      fr: $
    fires_at: [8700]
    silent_at: [8600]

  - rule: oil-film.whirl
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, rpm: $}
    fires_at: [3310]
    silent_at: [3309]

  - rule: oil-film.whirl
    usual: bush
    given:
      length: 50
      radial_clearance: 0.04
      viscosity: 0.02
      roughness_um: 0.02
      oil_supply: circulation
      hydrostatic_lift: yes
      rpm: 5000
      fr: $
    fires_at: [13000]
    silent_at: [13500]

  - rule: oil-film.nearly-touching
    usual: bush
    given:
      length: 50
      radial_clearance: 0.04
      viscosity: 0.02
      roughness_um: 0.02
      oil_supply: circulation
      hydrostatic_lift: yes
      fr: $
    fires_at: [39000]
    silent_at: [38000]

  - rule: oil-film.turbulent
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.001, rpm: $}
    fires_at: [11250]
    silent_at: [11200]

  - rule: oil-film.tilt
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, misalignment: $}
    fires_at: [0.0573]
    silent_at: [0.0574]

  - rule: oil-film.may-form-when-cooler
    usual: bush
    given: {diameter: 12, length: 14.4, rpm: 9549, oil: 68, fit: H7/d8, oil_supply: circulation, fr: $}
    fires_at: [288, 380]
    silent_at: [200, 500]

  - rule: oil-film.needs-pump
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, roughness_um: 3, fr: $}
    fires_at: [3256]
    silent_at: [3255]

  - rule: oil-film.thickness
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, fr: $}
    passes_at: [3350]
    marginal_at: [3400]

  - rule: oil-film.lift-off
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, fr: $}
    passes_at: [1290]
    marginal_at: [1300]

  - rule: oil-film.heat
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, oil_supply: ring, ambient_temperature: $}
    passes_at: [51]
    marginal_at: [52, 60]
    fails_at: [61]

  - rule: oil-film.heat
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, inlet_temperature: $}
    passes_at: [78]
    marginal_at: [79, 88]
    fails_at: [89]

  - rule: oil-film.start
    usual: bush
    given: {length: 50, radial_clearance: 0.04, viscosity: 0.02, rpm: 3000, liner: tin-babbitt, start_load: $}
    passes_at: [5175]
    fails_at: [5176]
