usual:
  keyed:
    ask: shaft
    given:
      segments: [{length: 200, d: 40}]
      supports: [{x: 10}, {x: 190}]
      loads: [{x: 0, torque: 50}, {x: 100, torque: -50}]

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
