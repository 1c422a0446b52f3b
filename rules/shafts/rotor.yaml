# What is taken for a drive and a rotor whose supports' loads are worked out.

- id: default.directions
  then:
    assumed.directions: worst
  because: >-
    The directions of pull and weight are not known, so at each support they add up in full. For the minimum load they
    are also set against each other.
  source: project-rule

- id: default.no-rotor
  when:
    rotor_loads.weight_N: 0
  then:
    assumed.rotor: none
  because: The shaft and what it carries are taken to weigh nothing. Give rotor_mass and rotor_x.
  source: project-rule

- id: default.balanced
  when:
    rotor_loads.weight_N: "> 0"
    rotor_loads.unbalance_N: 0
  then:
    assumed.unbalance: none
  because: The rotor is taken to have no unbalance. Give unbalance or balance_grade.
  source: project-rule

- id: rotor.hangs
  when:
    duty.vertical: yes
    rotor_loads.weight_N: "> 0"
  then:
    note.weight: axial
  because: The shaft stands upright, so the rotor's weight is added to the thrust.
  source: project-rule

- id: rotor.load-turns
  when:
    rotor_loads.turning_share: "> 0.5"
  then:
    load_rotates: yes
    note.unbalance: governs
  because: The unbalance makes up {rotor_loads.turning_share} of a support's load, so that load turns with the shaft.
  source: SKF-2018
