# What practice asks of one bearing. It adds checks and lifts none; an assumed factor makes a bearing marginal at worst.

- id: practice.load-factor
  when:
    sizing.load_factor: present
    load.load_reserve: present
    load_factor: 1
    duty.load_factor: absent
    duty.duty: absent
    modified_life_decides: absent
  then:
    check.load-reserve:
      value: load.load_reserve
      at_least: sizing.load_factor
      otherwise: marginal
      governing: no
  because: >-
    Its life allows a load factor of {load.load_reserve}, and this kind of machine takes at least {sizing.load_factor}.
    Give load_factor, as 1 if your loads include it.
  source: NSK-E1102e; project-rule

- id: life.basic-short-of-the-modified
  priority: 2
  when:
    life_basis: modified
    duty.speed_rpm: ">= 1"
    load.life_h: "< required_life_h"
  then:
    check.life: marginal
    excused.life: yes
    modified_life_decides: yes
  because: >-
    The basic life is only {load.life_h} h, against {required_life_h} h. It rests on its modified life, and so on the
    lubricant and its cleanliness.
  source: SKF-2018; project-rule

- id: barely-turning.static-safety
  when:
    worksite.traits: barely-turning
  then:
    practice_static_safety: 2
  because: A bearing that barely turns is sized for a static safety of 2.
  source: FYH-3300; project-rule

- id: practice.static-safety-of-the-kind
  priority: 1
  when:
    sizing.static_safety: present
  then:
    practice_static_safety: = sizing.static_safety
  because: This kind of machine is sized for a static safety of {sizing.static_safety}.
  source: project-rule

- id: practice.static-safety
  when:
    practice_static_safety: present
  then:
    check.static-reserve:
      value: load.static_safety
      at_least: practice_static_safety
      otherwise: marginal
      governing: no
  because: Static safety is {load.static_safety}, and this machine is usually given {practice_static_safety}.
  source: FYH-3300; fag-mountings

- id: separate-housings.rigid-bearing
  when:
    worksite.traits: separate-housings
    worksite.rotating_ring: inner
    bearing.type: [deep-groove-ball, angular-contact-ball, cylindrical-roller, needle-roller, tapered-roller]
    duty.misalignment_deg: absent
  then:
    is_rigid_in_separate_housings: yes
    note.alignment: unknown
  because: >-
    This bearing does not align itself, which in separate housings it must unless the two seats are lined up. Give
    misalignment to have that checked.
  source: mospolytech; NSK-E1102e

- id: separate-housings.rigid-as-given
  when:
    is_rigid_in_separate_housings: yes
    duty.traits: separate-housings
  then:
    check.alignment: marginal
  because: It is rigid, and the angle between its separate housings is not known.
  source: mospolytech; project-rule

- id: separate-housings.rigid-as-advised
  priority: 1
  when:
    is_rigid_in_separate_housings: yes
    housings_are_bought: yes
  then:
    check.alignment: marginal
  because: This bearing does not align itself, so both seats must be bored in one casing.
  source: mospolytech; project-rule

- id: separate-housings.unit-under-heavy-load
  when:
    housings_are_bought: yes
    bearing.type: insert-ball
    load.load_to_rating: "> 0.15"
  then:
    rank.fitness: 1
  because: A housed unit is for light duty, and at more than 0.15·C a plummer block comes first.
  source: SKF-2018; project-rule

- id: separate-housings.unit-under-shock
  when:
    housings_are_bought: yes
    bearing.type: insert-ball
    duty.shock: [moderate, heavy]
  then:
    rank.fitness: 1
  because: A housed unit is for light duty, and under shock a plummer block comes first.
  source: SKF-2018; project-rule

- id: prefer.closed-where-it-lasts
  priority: 3
  when:
    closure_is_usual: yes
    check.grease-life: pass
    needs_oil: absent
  then:
    rank.closure: -3
    reason.closure: lasts
  because: It is closed, as its grease lasts the {required_life_h} h.
  source: SKF-2018; project-rule

- id: prefer.closed-with-a-better-fill
  priority: 3
  when:
    closure_is_usual: yes
    practice.closure: present
    better_fill_factor: present
    needs_oil: absent
  then:
    rank.closure: -3
    excused.grease-life: yes
  because: On this machine the seals are kept, and the fill is changed if the standard one is too short-lived.
  source: SKF-2018

- id: practice.cage
  priority: 1
  when:
    bearing.cage: among practice.cage
  then:
    rank.cage: -2
  because: On this machine a {practice.cage} cage comes first.
  source: fag-mountings

- id: practice.contact-seals
  when:
    practice.closure: seal-2
    bearing.sealing: seal-2
    bearing.contact_seals: no
  then:
    rank.fitness: 1
  because: This machine has contact seals, and these leave a gap.
  source: SKF-2018

- id: practice.preload-keeps-the-load
  when:
    sizing.is_preloaded: yes
  then:
    excused.minimum-load: yes
  because: This machine preloads its bearings, so a light load does not count against one.
  source: SKF-2018

- id: practice.grease
  priority: 32
  when:
    practice.lubrication: grease
    lubrication.dn_method: grease
    duty.speed_rpm: "<= speed.grease_rpm"
    needs_oil: yes
    duty.oil_flow_l_min: absent
    warmth.rise_K: "<= 60"
  then:
    lubrication.method: grease
    check.lubrication: marginal
  because: >-
    This machine is greased although its duty is beyond the usual limits of grease. Regrease it often, and have the
    grease's maker confirm it.
  source: SKF-2018; project-rule

- id: practice.oil-bath
  priority: 15
  when:
    practice.lubrication: oil-bath
    duty.lubricant: absent
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: >-
    Practice overrules d·n: this machine has an oil bath.
  source: project-rule

- id: practice.oil-circulation
  priority: 33
  when:
    practice.lubrication: oil-circulation
    duty.lubricant: absent
  then:
    needs_oil: yes
    lubrication.method: oil-circulation
  because: >-
    Practice overrules d·n: oil circulates on this machine.
  source: project-rule

- id: spindle.oil-air
  priority: 53
  when:
    bearing.range: spindle
    bearing.sealing: open
    lubrication.dn_method: not grease
  then:
    lubrication.method: oil-air
  because: >-
    A spindle that is too fast for grease gets oil-air, in place of a mist or jet.
  source: gmn-2508

- id: spindle.grease
  priority: 54
  when:
    bearing.range: spindle
    load.dn: (550000..1000000]
    duty.speed_rpm: "<= speed.grease_rpm"
    duty.oil_flow_l_min: absent
  then:
    lubrication.method: grease
  because: >-
    Practice overrules d·n: up to about 1 000 000 a spindle bearing is greased for life, behind an air purge.
  source: gmn-2508

- id: spindle.grease-comes-first
  when:
    lubrication.method: oil-air
    load.dn: "<= 1000000"
  then:
    rank.fitness: 0.5
  because: At this speed a spindle bearing that can be greased comes before one that needs oil-air.
  source: gmn-2508

- id: spindle.is-cooled
  when:
    bearing.range: spindle
    duty.heat_dissipation_W_K: absent
  then:
    housing_is_cooled: yes
  because: A spindle's housing is taken to have a cooling jacket. Give heat_dissipation to have its heat checked.
  source: gmn-2508; project-rule

- id: machine.heat-from-within
  when:
    sizing.heats_its_bearings: yes
    duty.ambient_temperature_C: present
    duty.operating_temperature_C: absent
    duty.outside_heat_W: absent
  then:
    check.machine-heat: marginal
    excused.machine-heat: yes
  because: >-
    The balance counts only the friction of the bearing, and this machine heats it too. Give outside_heat or
    operating_temperature.
  source: SKF-2018; project-rule
