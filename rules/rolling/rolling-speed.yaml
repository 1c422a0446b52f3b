# Speed limits, as catalogued, derated or estimated.

- id: speed.as-catalogued
  then:
    speed_share: 1
  because: The speed limits need no reduction for the cage or the design.
  source: project-rule

- id: default.nsk-angular-cage
  priority: 1
  when:
    bearing.maker: NSK
    bearing.type: angular-contact-ball
  then:
    speed_share: 0.8
  because: NSK's speed limits are cut by 20 % for a pressed cage.
  source: NSK-E1102e

- id: default.nsk-cylindrical-cage
  priority: 1
  when:
    bearing.maker: NSK
    bearing.type: cylindrical-roller
    bearing.cage: absent
  then:
    speed_share: 0.8
  because: NSK's speed limits are cut by 20 % for the pressed cage of a design without EM, EW or ET.
  source: NSK-E1102e

- id: default.ntn-pressed-cage
  priority: 1
  when:
    bearing.maker: NTN
    bearing.type: [angular-contact-ball, cylindrical-roller]
    bearing.rows: 1
    bearing.cage: not machined
  then:
    speed_share: 0.8
  because: NTN's speed limits are cut by 20 % for a pressed cage.
  source: ntn-2203

- id: default.closure-not-catalogued
  priority: 3
  when:
    load.stand_in: open
  then:
    speed_share: 0.5
  because: >-
    No speed limit is catalogued with this closure, so it is taken as half that of the row, as for rubbing seals.
    A closed miniature bearing may also be wider.
  source: Timken-10857; project-rule

- id: speed.gost-closed
  priority: 1
  when:
    load.has_speed_rating: no
    bearing.sealing: [shield-1, shield-2, seal-1, seal-2]
  then:
    speed_share: 0.8888
  because: GOST allows a closed ball bearing an n·dm of 400 000, not 450 000.
  source: gost-20918

- id: speed.gost-steep-angle
  priority: 2
  when:
    load.has_speed_rating: no
    bearing.type: angular-contact-ball
    bearing.contact_angle_deg: "> 26"
  then:
    speed_share: 0.75
  because: GOST cuts the speed limit by 25 % at a steep contact angle.
  source: gost-20918

- id: speed.gost-load-heavy
  when:
    load.has_speed_rating: no
  then:
    gost_speed_factor: 0.3
  because: GOST's load factor K falls with size, towards 0.3 under the heaviest load.
  source: gost-20918

- id: speed.gost-load-5000
  priority: 1
  when:
    load.has_speed_rating: no
    load.life_h: ">= 5000"
  then:
    gost_speed_factor: 0.5
  because: At a life of 5000 h or more, GOST's load factor K is at least 0.5.
  source: gost-20918

- id: speed.gost-load-10000
  priority: 2
  when:
    load.has_speed_rating: no
    load.life_h: ">= 10000"
  then:
    gost_speed_factor: 0.62
  because: At a life of 10000 h or more, GOST's load factor K is at least 0.62.
  source: gost-20918

- id: speed.gost-load-20000
  priority: 3
  when:
    load.has_speed_rating: no
    load.life_h: ">= 20000"
  then:
    gost_speed_factor: 0.75
  because: At a life of 20000 h or more, GOST's load factor K is at least 0.75.
  source: gost-20918

- id: speed.gost-load-50000
  priority: 4
  when:
    load.has_speed_rating: no
    load.life_h: ">= 50000"
  then:
    gost_speed_factor: 0.89
  because: At a life of 50000 h or more, GOST's load factor K is at least 0.89.
  source: gost-20918

- id: speed.gost-load-100000
  priority: 5
  when:
    load.has_speed_rating: no
    load.life_h: ">= 100000"
  then:
    gost_speed_factor: 1
  because: At a life of 100000 h or more, GOST's load factor K is at least 1.
  source: gost-20918

- id: speed.limit-with-grease
  when:
    lubrication.method: grease
  then:
    speed_limit_rpm: = speed.grease_rpm
  because: With grease, the limit for grease applies.
  source: NSK-E1102e

- id: speed.limit-with-oil
  when:
    lubrication.method: not grease
  then:
    speed_limit_rpm: = speed.oil_rpm
  because: With oil, the limit for oil applies.
  source: NSK-E1102e

- id: speed.check
  when:
    duty.speed_rpm: ">= 1"
  then:
    check.speed:
      value: duty.speed_rpm
      at_most: speed_limit_rpm
      unit: rpm
      marginal_within: 0.1
      if_unknown: No speed limit is published or can be estimated; give n_limit_rpm from the maker.
  because: It runs at {duty.speed_rpm} rpm, against a limit of {speed_limit_rpm} rpm.
  source: SKF-2018; NSK-E1102e

- id: speed.above-thermal-reference
  when:
    duty.speed_rpm: "> bearing.n_ref_rpm"
  then:
    check.heat: marginal
  because: >-
    Above its reference speed of {bearing.n_ref_rpm} rpm the bearing needs a heat balance, and probably
    cooling.
  source: SKF-2018

- id: speed.needle-surface
  when:
    bearing.type: needle-roller
    load.surface_speed_m_s: "> 5"
  then:
    check.surface-speed: marginal
  because: The shaft surface runs at {load.surface_speed_m_s} m/s; needle bearings suit up to 5 m/s.
  source: machine-elements-course

- id: default.set-speed
  when:
    bearing.count: 2
  then:
    set_speed_share: 0.8
  because: A pair is taken to stand 0.8 of a single bearing's speed, as GOST gives for tapered pairs.
  source: gost-20918; project-rule
