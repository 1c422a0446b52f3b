# Regreasing and oil changes for the bearing that is shown.

- id: lubricant.none-suits
  when:
    lubricant_wanted: present
    duty.lubricant: absent
    lubricant_rank.film: absent
  then:
    check.lubricant: marginal
  because: No {lubricant_wanted} in the catalogue suits this duty; ask a lubricant maker.
  source: project-rule

- id: lubricant.none-stands-the-heat
  priority: 1
  when:
    lubricant_wanted: grease
    duty.lubricant: absent
    lubricant_rank.film: absent
    film_temperature_C: "> 150"
  then:
    check.lubricant: marginal
  because: >-
    No grease in the catalogue suits this duty at {film_temperature_C} °C. Ask a lubricant maker for a heat-proof
    one, such as a PFPE grease, or take a dry bush with family plain.
  source: skf-extreme-temperatures; project-rule

- id: lubricant.would-not-be-offered
  when:
    duty.lubricant: present
    unsuitable: yes
    unsuitable_by_check: absent
  then:
    check.unsuitable: marginal
  because: A rule keeps {duty.lubricant} from being advised for this duty.
  source: project-rule

- id: minimum-load.ball-in-its-film
  when:
    skidding_in_film.minimum_load_N: present
  then:
    check.minimum-load:
      value: load.lightest_running_N
      at_least: skidding_in_film.minimum_load_N
      unit: N
      otherwise: marginal
      governing: no
  because: >-
    The load is {load.lightest_running_N} N. With this lubricant the balls may skid under
    {skidding_in_film.minimum_load_N} N: take a lighter series or a thinner lubricant, or preload.
  source: SKF-2018

- id: minimum-load.pull-offsets-weight
  when:
    check.minimum-load: pass
    offset_load.to_minimum: "< 1"
  then:
    check.pull-direction: marginal
  because: >-
    If the drive pulls against the weight's load here, only {offset_load.radial_N} N are left, and the bearing may
    skid. Give the direction in shaft, or the loads on a and b.
  source: project-rule

- id: greasing.usual
  then:
    greasing.type: 1
    greasing.dirt: 1
    greasing.size: 1
    greasing.longest_h: 30000
  because: >-
    The interval starts from that of tapered, spherical and thrust bearings, and is at most 30 000 h before it
    is cut for heat, load, dirt and attitude.
  source: urb-011; SKF-2018

- id: greasing.radial-ball
  priority: 1
  when:
    bearing.type: [deep-groove-ball, self-aligning-ball, angular-contact-ball]
  then:
    greasing.type: 10
  because: Grease lasts ten times as long in a radial ball bearing.
  source: urb-011; project-rule

- id: greasing.cylindrical
  priority: 1
  when:
    bearing.type: [cylindrical-roller, needle-roller]
  then:
    greasing.type: 5
  because: Grease lasts five times as long in a cylindrical or needle bearing.
  source: urb-011

- id: greasing.dirt
  priority: 2
  when:
    worksite.environment: [dust, splash, corrosive, submerged]
  then:
    greasing.dirt: 0.4
  because: Dirt or moisture cuts the interval to 0.4, the low end for hard conditions.
  source: urb-011; project-rule

- id: greasing.dirt-and-water
  priority: 3
  when:
    worksite.environment: dust, food and splash, corrosive
  then:
    greasing.dirt: 0.2
  because: Water together with dirt or washing down cuts the interval to 0.2, for very hard conditions.
  source: urb-011; project-rule

- id: greasing.dirt-and-shock
  priority: 3
  when:
    worksite.environment: [dust, splash, corrosive]
    duty.shock: [moderate, heavy]
  then:
    greasing.dirt: 0.2
  because: Vibration together with dirt or moisture cuts the interval to 0.2, for very hard conditions.
  source: urb-011; project-rule

- id: greasing.under-water
  priority: 4
  when:
    worksite.environment: submerged
  then:
    greasing.dirt: 0.1
  because: Running under water cuts the interval to 0.1, the low end for very hard conditions.
  source: urb-011; project-rule

- id: greasing.heavy-shock
  priority: 2
  when:
    duty.shock: heavy
  then:
    greasing.dirt: 0.4
  because: Heavy shock cuts the interval to 0.4, the low end for hard conditions.
  source: urb-011; project-rule

- id: greasing.shock
  priority: 1
  when:
    duty.shock: [moderate, heavy]
  then:
    greasing.dirt: 0.7
  because: Vibration cuts the interval to 0.7, the low end for moderate conditions.
  source: urb-011; project-rule

- id: greasing.large
  priority: 1
  when:
    bearing.d_mm: "> 300"
  then:
    greasing.size: 0.5
  because: Above 300 mm bore the interval is halved.
  source: SKF-2018

- id: greasing.no-interval
  when:
    grease.grams: present
    grease.interval_h: absent
    bearing.range: not spindle
  then:
    note.greasing: continuous
  because: >-
    Speed or load is too high for periodic regreasing: feed the grease continuously.
  source: urb-011; project-rule

- id: greasing.too-often
  when:
    grease.interval_h: "< 168"
  then:
    check.regreasing: marginal
  because: >-
    It needs grease every {grease.interval_h} h, more than once a week. Fit an automatic lubricator.
  source: SKF-2018; project-rule

- id: greasing.sealed-beyond-formula
  when:
    sealed.life_h: present
    sealed.speed_factor: "> 400000"
  then:
    note.grease-life: optimistic
  because: Above a speed factor of 400 000 the {sealed.life_h} h of its grease are an estimate, and may be too long.
  source: project-rule

- id: default.interval-of-lithium
  when:
    grease.interval_h: present
    lubricant.thickener: not lithium, lithium-complex, lithium-calcium
  then:
    assumed.interval: lithium
  because: The regreasing interval is that of a lithium grease.
  source: urb-011

- id: oil.change-cool
  when:
    lubrication.method: [oil-bath, oil-splash]
    film_temperature_C: "< 50"
  then:
    oil_change_months: 12
  because: Below 50 °C the oil is changed yearly.
  source: SKF-2018

- id: oil.change-warm
  when:
    lubrication.method: [oil-bath, oil-splash]
    film_temperature_C: "[50..75]"
  then:
    oil_change_months: 6
  because: Between 50 and 100 °C the oil is changed every 3 to 12 months; 6 are taken up to 75 °C.
  source: SKF-2018; project-rule

- id: oil.change-hot
  when:
    lubrication.method: [oil-bath, oil-splash]
    film_temperature_C: "> 75"
  then:
    oil_change_months: 3
  because: Above 75 °C the oil is changed every 3 months.
  source: SKF-2018; project-rule

- id: default.imported-grease
  when:
    lubricant.import: present
  then:
    assumed.grease_figures: imported
  because: The figures of {lubricant.name} are those of your {lubricant.source}.
  source: user-import

- id: default.sae-oil
  when:
    lubricant.maker: [SAE J300, SAE J306]
  then:
    assumed.sae_viscosity: by-grade
  because: >-
    {lubricant.name} is taken as {lubricant.v100_mm2_s} mm²/s at 100 °C, from its grade in {lubricant.maker}, and
    {lubricant.v40_mm2_s} mm²/s at 40 °C, from an assumed viscosity index. Products of one grade differ; see the
    data sheet.
  source: sae-j300; project-rule
