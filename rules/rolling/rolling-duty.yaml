# The life and reliability asked of a rolling bearing, the factors on its load, and the range it is chosen from.

- id: duty.required-life
  priority: 1
  when:
    duty.required_life_h: present
  then:
    required_life_h: = duty.required_life_h
  because: The required life is given as {duty.required_life_h} h.
  source: project-rule

- id: duty.life-suspiciously-short
  when:
    duty.required_life_h: "< 50"
  then:
    check.required-life: marginal
  because: Only {duty.required_life_h} h are asked for. If years were meant, write the unit.
  source: project-rule

- id: default.life-household
  when:
    duty.machine: [household, farm, instrument]
  then:
    required_life_h: 3000
    shortest_usual_life_h: 300
  because: Life is taken as 3000 h, the top of the usual 300 to 3000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-short-use
  when:
    duty.machine: [hand-tool, construction]
  then:
    required_life_h: 8000
    shortest_usual_life_h: 3000
  because: Life is taken as 8000 h, the top of the usual 3000 to 8000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-intermittent
  when:
    duty.machine: [lift, crane]
  then:
    required_life_h: 12000
    shortest_usual_life_h: 8000
  because: Life is taken as 12 000 h, the top of the usual 8000 to 12 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-one-shift
  when:
    duty.machine: [gearbox, electric-motor, crusher]
  then:
    required_life_h: 25000
    shortest_usual_life_h: 10000
  because: Life is taken as 25 000 h, the top of the usual 10 000 to 25 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-full-shift
  when:
    duty.machine: [machine-tool, fan, conveyor, centrifuge]
  then:
    required_life_h: 30000
    shortest_usual_life_h: 20000
  because: Life is taken as 30 000 h, the top of the usual 20 000 to 30 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-continuous
  when:
    duty.machine: [pump, compressor, mine-hoist]
  then:
    required_life_h: 50000
    shortest_usual_life_h: 40000
  because: Life is taken as 50 000 h, the top of the usual 40 000 to 50 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-wind
  when:
    duty.machine: [wind-turbine]
  then:
    required_life_h: 100000
    shortest_usual_life_h: 30000
  because: Life is taken as 100 000 h, the top of the usual 30 000 to 100 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-waterworks
  when:
    duty.machine: [waterworks, rotary-kiln, ship]
  then:
    required_life_h: 100000
    shortest_usual_life_h: 60000
  because: Life is taken as 100 000 h, the top of the usual 60 000 to 100 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life-power
  when:
    duty.machine: [power-plant]
  then:
    required_life_h: 200000
    shortest_usual_life_h: 100000
  because: Life is taken as 200 000 h, the top of the usual 100 000 to 200 000 h for this kind of machine.
  source: SKF-2018; project-rule

- id: default.life
  when:
    seat.bore_mm: present
    duty.required_life_h: absent
    duty.machine: absent
    sizing.life_h: absent
  then:
    required_life_h: 20000
  because: Life is taken as 20 000 h, usual for a machine on one shift. Give required_life or machine.
  source: SKF-2018; project-rule

- id: life.shortest-usual
  when:
    duty.machine: absent
    sizing.life_h: absent
  then:
    shortest_usual_life_h: 300
  because: No kind of machine asks for less than 300 h.
  source: SKF-2018

- id: duty.reliability
  when:
    duty.reliability_percent: present
  then:
    reliability_percent: = duty.reliability_percent
  because: The reliability is given as {duty.reliability_percent} %.
  source: iso-281

- id: default.reliability
  when:
    duty.reliability_percent: absent
  then:
    reliability_percent: 90
  because: Reliability is 90 %, so one bearing in ten may fail sooner.
  source: iso-281

- id: factor.load-given
  priority: 2
  when:
    duty.load_factor: present
  then:
    load_factor: = duty.load_factor
  because: The load factor is given as {duty.load_factor}.
  source: epk-2011

- id: default.load-factor-on-life
  when:
    duty.load_factor: "> 1"
  then:
    assumed.static_loads: as-given
  because: >-
    load_factor raises the load for life only; static safety and the axial limits take the loads as given.
  source: epk-2011

- id: factor.load-plain-iso
  then:
    load_factor: 1
  because: The loads count as given, with no service factor.
  source: iso-281

- id: default.gost-light-shock
  priority: 1
  when:
    duty.method: gost
    duty.shock: light
  then:
    load_factor: 1.2
  because: K_B is 1.2, the top of 1.0 to 1.2 for light shock.
  source: epk-2011; project-rule

- id: default.gost-moderate-shock
  priority: 1
  when:
    duty.method: gost
    duty.shock: moderate
  then:
    load_factor: 1.5
  because: K_B is 1.5, the top of 1.3 to 1.5 for moderate shock.
  source: epk-2011; project-rule

- id: default.gost-heavy-shock
  priority: 1
  when:
    duty.method: gost
    duty.shock: heavy
  then:
    load_factor: 2.5
  because: K_B is 2.5, the top of 1.8 to 2.5 for heavy shock.
  source: epk-2011; project-rule

- id: factor.shock-not-in-iso-life
  when:
    duty.method: not gost
    duty.shock: [light, moderate]
    duty.load_factor: absent
  then:
    note.shock: load-factor
  because: >-
    ISO 281 adds nothing for shock. Unless your loads already include it, give load_factor or use method gost.
  source: iso-281

- id: factor.heavy-shock-unallowed-for
  when:
    duty.method: not gost
    duty.shock: heavy
    duty.load_factor: absent
    duty.speed_rpm: ">= 1"
  then:
    check.shock: marginal
  because: >-
    Heavy shock can cut the life to a fraction, and nothing allows for it. Give load_factor: 1.8 to 2.5 is
    usual, or 1 if the loads include the shocks.
  source: epk-2011; project-rule

- id: factor.inner-ring-turns
  then:
    rotation_factor: 1
  because: The rotation factor V is 1.
  source: iso-281

- id: factor.outer-ring-turns
  priority: 1
  when:
    duty.method: gost
    worksite.rotating_ring: outer
  then:
    rotation_factor: 1.2
  because: The outer ring turns relative to the load, so V is 1.2.
  source: epk-2011

- id: factor.temperature-given
  priority: 2
  when:
    duty.temperature_factor: present
  then:
    temperature_factor: = duty.temperature_factor
  because: The temperature factor is given as {duty.temperature_factor}.
  source: epk-2011

- id: factor.temperature-ordinary
  then:
    temperature_factor: 1
  because: The load rating is not reduced for heat.
  source: NSK-E1102e

- id: default.gost-heat-125
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (100..125]
  then:
    temperature_factor: 1.05
  because: K_T is 1.05, the textbook figure for 125 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.gost-heat-150
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (125..150]
  then:
    temperature_factor: 1.1
  because: K_T is 1.1, the textbook figure for 150 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.gost-heat-175
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (150..175]
  then:
    temperature_factor: 1.15
  because: K_T is 1.15, the textbook figure for 175 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.gost-heat-200
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (175..200]
  then:
    temperature_factor: 1.25
  because: K_T is 1.25, the textbook figure for 200 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.gost-heat-225
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (200..225]
  then:
    temperature_factor: 1.35
  because: K_T is 1.35, the textbook figure for 225 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.gost-heat-250
  priority: 1
  when:
    duty.method: gost
    running_temperature_C: (225..250]
  then:
    temperature_factor: 1.4
  because: K_T is 1.4, the textbook figure for 250 °C, which is unconfirmed.
  source: machine-elements-course; project-rule

- id: default.heat-175
  priority: 1
  when:
    duty.method: not gost
    running_temperature_C: (150..175]
  then:
    temperature_factor: 1.0526
  because: Heat leaves 0.95 of the load rating, the figure for 175 °C; P is raised to match.
  source: NSK-E1102e

- id: default.heat-200
  priority: 1
  when:
    duty.method: not gost
    running_temperature_C: (175..200]
  then:
    temperature_factor: 1.1111
  because: Heat leaves 0.9 of the load rating, the figure for 200 °C; P is raised to match.
  source: NSK-E1102e

- id: default.heat-250
  priority: 1
  when:
    duty.method: not gost
    running_temperature_C: (200..250]
  then:
    temperature_factor: 1.3333
  because: Heat leaves 0.75 of the load rating, the figure for 250 °C; P is raised to match.
  source: NSK-E1102e

- id: range.given
  when:
    seat.bore_mm: present
    duty.system: present
  then:
    system: = duty.system
  because: Only {duty.system} designations were asked for.
  source: project-rule

- id: seat.not-a-bearing-bore
  when:
    duty.bore_mm: "< seat.bore_mm"
    seat.deviation_um: absent
  then:
    check.seat: marginal
  because: The bearing does not fit the shaft as it is. It holds only once the seat is made {seat.bore_mm} mm.
  source: project-rule

- id: default.range
  when:
    seat.bore_mm: present
    duty.system: absent
    duty.maker: absent
  then:
    system: iso
  because: The choice is from the makers of ISO bearings. Give system gost, or a maker, for the GOST range.
  source: project-rule

- id: range.first-makers
  when:
    system: iso
    seat.is_inch: no
    duty.in_stock: not yes
  then:
    first_makers: [SKF, NSK, FYH]
  because: >-
    SKF, NSK and FYH have the fullest figures, so the other makers' bearings are weighed only if none of theirs passes.
  source: project-rule

- id: duty.hotter-than-standard-seals
  when:
    running_temperature_C: "> 100"
  then:
    is_hot: yes
  because: Above 100 °C standard seals and greases do not last.
  source: SKF-2018

- id: lubrication.film-temperature
  when:
    duty.operating_temperature_C: present
  then:
    film_temperature_C: = duty.operating_temperature_C
  because: The lubricant works at {duty.operating_temperature_C} °C.
  source: project-rule

- id: default.film-temperature
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
  then:
    film_temperature_C: 70
  because: >-
    The lubricant is taken to work at 70 °C, as motors and gearboxes heat their bearings from outside. Give
    ambient_temperature to have the temperature worked out.
  source: SKF-2018; project-rule

- id: lubrication.film-at-least-ambient
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: present
  then:
    film_temperature_C: = duty.ambient_temperature_C
  because: Until its heat is balanced, the lubricant is as warm as the air.
  source: project-rule

- id: greasing.vertical
  priority: 1
  when:
    duty.vertical: yes
  then:
    greasing.attitude: 0.5
  because: On a vertical shaft grease lasts half as long.
  source: SKF-2018

- id: greasing.horizontal
  then:
    greasing.attitude: 1
  because: Grease lives are those of a horizontal shaft.
  source: SKF-2018
