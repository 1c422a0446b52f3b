# Insert bearings, alone or in their units: thrust, tilt, heat, grease and the class of the shaft.

- id: insert.axial-load
  when:
    bearing.type: insert-ball
    duty.axial_load_N: "> 0"
  then:
    check.axial-load:
      value: load.axial_to_static_rating
      at_most: 0.25
      marginal_within: 0.1
      if_unknown: The axial capacity needs the rating C0.
  because: The axial load is {load.axial_to_static_rating} of C0; an insert and its locking hold 0.25.
  source: SKF-2018

- id: insert.tilts-only-at-mounting
  when:
    bearing.type: insert-ball
    duty.misalignment_deg: "> 0.05"
  then:
    note.misalignment: at-mounting
  because: >-
    An insert takes up a fixed error of mounting. If the tilt changes as the shaft turns, it allows only a few minutes
    of arc, and a plummer block is needed.
  source: SKF-2018

- id: insert.does-not-float
  when:
    bearing.type: insert-ball
    duty.role: floating
  then:
    mounting.role: flex
  because: An insert does not float. Keep the span short, or let its support flex as the shaft grows.
  source: SKF-2018

- id: insert.one-direction
  when:
    bearing.locking: eccentric-collar
  then:
    note.locking: one-direction
  because: An eccentric collar holds in one direction of rotation only.
  source: FYH-3300

- id: insert.collar-reversed
  when:
    bearing.locking: eccentric-collar
    duty.oscillating: yes
  then:
    check.locking: fail
  because: The shaft swings to and fro, which undoes an eccentric collar. Take set screws or a sleeve.
  source: FYH-3300

- id: insert.as-rated-for-heat
  when:
    insert.t_max_C: present
  then:
    highest_temperature_C: = insert.t_max_C
  because: Its seals and lubricant last up to {insert.t_max_C} °C.
  source: SKF-2018; FYH-3300

# Only D1K2 and D9K2 change the seals and the grease. Any other mark for heat speaks of the rings alone.
- id: insert.heat-resistant
  priority: 1
  when:
    bearing.type: insert-ball
    bearing.stabilised_C: [180, 220]
  then:
    highest_temperature_C: = bearing.stabilised_C
  because: It is marked as the version for up to {bearing.stabilised_C} °C.
  source: FYH-3300

- id: insert.temperature
  when:
    bearing.type: insert-ball
    running_temperature_C: present
  then:
    check.temperature:
      value: running_temperature_C
      at_most: highest_temperature_C
      unit: °C
      marginal_within: 0.1
  because: It runs at {running_temperature_C} °C, against {highest_temperature_C} °C allowed.
  source: SKF-2018; FYH-3300

- id: insert.as-rated-for-cold
  when:
    insert.t_min_C: present
  then:
    insert_coldest_C: = insert.t_min_C
  because: Its seals and lubricant work down to {insert.t_min_C} °C.
  source: SKF-2018; FYH-3300

- id: insert.silicone-in-the-cold
  priority: 1
  when:
    bearing.type: insert-ball
    bearing.stabilised_C: [180]
  then:
    insert_coldest_C: -40
  because: The version D1K2 works down to −40 °C.
  source: FYH-3300

- id: insert.too-cold
  when:
    running_temperature_C: "< insert_coldest_C"
  then:
    check.cold: fail
  because: It is rated only down to {insert_coldest_C} °C.
  source: SKF-2018; FYH-3300

- id: insert.filled-for-food
  when:
    insert.food_grease: yes
    worksite.environment: food
  then:
    check.fill: pass
    lubricant_wanted: none
    note.fill: as-supplied
  because: It comes filled with a food-grade grease; regrease it with such a one.
  source: SKF-2018

- id: insert.in-clean-air
  when:
    bearing.type: insert-ball
  then:
    insert_service.surroundings: clean
    insert_service.hours_a_day: 8
    insert_service.share_of_grease_life: 0.25
  because: >-
    An insert is regreased after a quarter of its grease's life, or by the maker's table, which is for 8 running hours
    a day.
  source: FYH-3300

- id: insert.in-dust
  priority: 1
  when:
    bearing.type: insert-ball
    worksite.environment: dust
  then:
    insert_service.surroundings: dusty
  because: The table's interval is that for dust.
  source: FYH-3300

- id: insert.in-the-wet
  priority: 2
  when:
    bearing.type: insert-ball
    worksite.environment: [splash, submerged, corrosive]
  then:
    insert_service.surroundings: wet
  because: The table's interval is that for dust and water.
  source: FYH-3300

- id: default.insert-grease-by-fyh
  when:
    insert_grease.life_h: present
    bearing.maker: not FYH
  then:
    assumed.insert_grease: as-fyh
  because: The life of its grease, and its regreasing, are worked out as FYH does for its own inserts.
  source: FYH-3300; project-rule

- id: insert.greased-for-life
  when:
    insert.relubricable: no
    insert_grease.life_h: present
    required_life_h: present
  then:
    check.grease-life:
      value: insert_grease.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
      governing: no
  because: >-
    It is not listed as one that can be regreased, and its grease lasts {insert_grease.life_h} h, against
    {required_life_h} h required.
  source: FYH-3300

- id: insert.grease-beyond-formula
  when:
    bearing.type: insert-ball
    bearing.range: not oven
    duty.speed_rpm: ">= 1"
    insert_grease.life_h: absent
  then:
    check.grease-life: marginal
  because: >-
    The life of its grease is not known here: the formula is for catalogued inserts up to P = 0.2·C, an n·dm of
    300 000 and 100 °C. Ask the maker.
  source: FYH-3300

- id: insert.shaft-as-rated
  when:
    bearing.type: insert-ball
  then:
    fit.shaft_class: h6
  because: On a shaft of class h6 an insert holds under normal load and at its full speed.
  source: SKF-2018; project-rule

- id: insert.shaft-for-light-load
  priority: 1
  when:
    bearing.maker: SKF
    load.load_to_rating: "<= 0.05"
    duty.speed_rpm: "<= insert.h7_rpm"
  then:
    fit.shaft_class: h7
  because: Up to P = 0.05·C and at this speed, a shaft of class h7 will do.
  source: SKF-2018

- id: insert.shaft-for-lighter-load
  priority: 2
  when:
    bearing.maker: SKF
    load.load_to_rating: "<= 0.035"
    duty.speed_rpm: "<= insert.h8_rpm"
  then:
    fit.shaft_class: h8
  because: Up to P = 0.035·C and at this speed, a shaft of class h8 will do.
  source: SKF-2018

- id: insert.shaft-for-lightest-load
  priority: 3
  when:
    bearing.maker: SKF
    load.load_to_rating: "<= 0.02"
    duty.speed_rpm: "<= insert.h9_rpm"
  then:
    fit.shaft_class: h9
  because: Up to P = 0.02·C and at this speed, a drawn shaft of class h9 will do.
  source: SKF-2018

- id: insert.fyh-screws-slow
  priority: 2
  when:
    bearing.maker: FYH
    bearing.locking: set-screw
    load.dn: "<= 60000"
    duty.speed_rpm: "<= insert.h8_rpm"
  then:
    fit.shaft_class: h8
  because: Up to a d·n of 60 000, set screws hold on a shaft of class h8.
  source: FYH-3300

- id: insert.fyh-screws-moderate
  priority: 1
  when:
    bearing.maker: FYH
    bearing.locking: set-screw
    load.dn: "<= 100000"
    duty.speed_rpm: "<= insert.h7_rpm"
  then:
    fit.shaft_class: h7
  because: Up to a d·n of 100 000, set screws hold on a shaft of class h7.
  source: FYH-3300

- id: insert.fyh-screws-fast
  priority: 1
  when:
    bearing.maker: FYH
    bearing.locking: set-screw
    load.dn: "> 120000"
  then:
    fit.shaft_class: j6
  because: Above a d·n of 120 000, set screws need a shaft of class j6.
  source: FYH-3300

- id: insert.fyh-screws-heavy-load
  priority: 3
  when:
    bearing.maker: FYH
    bearing.locking: set-screw
    load.load_to_rating: "> 0.12"
  then:
    fit.shaft_class: k6
  because: Above P = 0.12·C, an insert with set screws needs a shaft of class k6.
  source: FYH-3300

- id: insert.fyh-screws-shock
  priority: 3
  when:
    bearing.maker: FYH
    bearing.locking: set-screw
    duty.shock: [moderate, heavy]
  then:
    fit.shaft_class: k6
  because: Under shock, an insert with set screws needs a shaft of class k6.
  source: FYH-3300

- id: insert.fyh-collar
  priority: 1
  when:
    bearing.maker: FYH
    bearing.locking: eccentric-collar
  then:
    fit.shaft_class: h5
  because: FYH's eccentric collars need a shaft of class h5.
  source: FYH-3300

- id: insert.on-a-sleeve
  priority: 4
  when:
    bearing.locking: [adapter-sleeve, concentric-sleeve]
  then:
    fit.shaft_class: h9
  because: Locked by a sleeve, an insert reaches its full speed on a shaft of class h9.
  source: SKF-2018; FYH-3300
