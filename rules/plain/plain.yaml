# A bush or thrust face against its liner: p, v and pv, surroundings, the build and the journal.

- id: plain.grooves-given
  when:
    duty.groove_factor: present
  then:
    groove_factor: = duty.groove_factor
  because: The groove factor is given as {duty.groove_factor}.
  source: machine-elements-course

- id: default.plain-grooves
  when:
    duty.axial_load_N: "> 0"
    duty.groove_factor: absent
  then:
    groove_factor: 0.85
  because: Oil grooves leave 0.85 of the thrust face.
  source: machine-elements-course

- id: plain.radial-p
  when:
    duty.radial_load_N: "> 0"
  then:
    check.radial-p:
      value: radial.p_MPa
      at_most: liner.p_max_MPa
      unit: MPa
      marginal_within: 0.1
      if_unknown: No pressure limit is known for this liner, or too little to size it.
  because: Journal pressure p is {radial.p_MPa} MPa, against {liner.p_max_MPa} allowed.
  source: machine-elements-course

- id: plain.radial-v
  when:
    duty.radial_load_N: "> 0"
  then:
    check.radial-v:
      value: radial.v_m_s
      at_most: liner.v_max_m_s
      unit: m/s
      marginal_within: 0.1
      if_unknown: No speed limit is known for this liner, or too little to size it.
  because: Journal sliding speed v is {radial.v_m_s} m/s, against {liner.v_max_m_s} allowed.
  source: machine-elements-course

- id: plain.radial-pv
  when:
    duty.radial_load_N: "> 0"
    regime: not fluid
  then:
    check.radial-pv:
      value: radial.pv_MPa_m_s
      at_most: liner.pv_max_MPa_m_s
      unit: MPa·m/s
      marginal_within: 0.1
      if_unknown: No pv limit is known for this liner, or too little to size it.
      governing: no
  because: Journal heating pv is {radial.pv_MPa_m_s} MPa·m/s, against {liner.pv_max_MPa_m_s} allowed.
  source: machine-elements-course

- id: plain.thrust-p
  when:
    duty.axial_load_N: "> 0"
  then:
    check.thrust-p:
      value: thrust.p_MPa
      at_most: liner.p_max_MPa
      unit: MPa
      marginal_within: 0.1
      if_unknown: No pressure limit is known for this liner, or too little to size it.
  because: Face pressure p is {thrust.p_MPa} MPa, against {liner.p_max_MPa} allowed.
  source: machine-elements-course

- id: plain.thrust-v
  when:
    duty.axial_load_N: "> 0"
  then:
    check.thrust-v:
      value: thrust.v_m_s
      at_most: liner.v_max_m_s
      unit: m/s
      marginal_within: 0.1
      if_unknown: No speed limit is known for this liner, or too little to size it.
  because: Face sliding speed v is {thrust.v_m_s} m/s, against {liner.v_max_m_s} allowed.
  source: machine-elements-course

- id: plain.thrust-pv
  when:
    duty.axial_load_N: "> 0"
  then:
    check.thrust-pv:
      value: thrust.pv_MPa_m_s
      at_most: liner.pv_max_MPa_m_s
      unit: MPa·m/s
      marginal_within: 0.1
      if_unknown: No pv limit is known for this liner, or too little to size it.
      governing: no
  because: Face heating pv is {thrust.pv_MPa_m_s} MPa·m/s, against {liner.pv_max_MPa_m_s} allowed.
  source: machine-elements-course

- id: plain.thrust-p-rests-on-grooves
  priority: 1
  when:
    duty.groove_factor: absent
    thrust.p_MPa: "> liner.p_max_MPa"
    thrust.limit_share: "<= 1.058"
  then:
    check.thrust-p: marginal
  because: >-
    Face pressure p is {thrust.p_MPa} MPa, over the {liner.p_max_MPa} allowed, but only by the assumed grooves: with
    0.9 of the face left it would hold. Give groove_factor.
  source: machine-elements-course; project-rule

- id: plain.thrust-pv-rests-on-grooves
  priority: 1
  when:
    duty.groove_factor: absent
    thrust.pv_MPa_m_s: "> liner.pv_max_MPa_m_s"
    thrust.limit_share: "<= 1.058"
  then:
    check.thrust-pv: marginal
  because: >-
    Face heating pv is {thrust.pv_MPa_m_s} MPa·m/s, over the {liner.pv_max_MPa_m_s} allowed, but only by the assumed
    grooves: with 0.9 of the face left it would hold. Give groove_factor.
  source: machine-elements-course; project-rule

- id: plain.rubber-at-marine-pressure
  priority: 1
  when:
    liner.id: rubber-water
    liner.v_max_m_s: absent
    plain.lubrication: water
    radial.p_MPa: "<= 0.25"
  then:
    check.radial-v: marginal
  because: >-
    No speed limit is known for rubber. Stern bearings run at up to 0.25 MPa (unconfirmed), and this has
    {radial.p_MPa}; confirm {radial.v_m_s} m/s and the flow of water with the maker.
  source: project-rule

- id: plain.pv-unknown
  when:
    liner.pv_max_MPa_m_s: absent
    wear.life_h: absent
    duty.speed_rpm: "> 0"
  then:
    check.heating: marginal
  because: No pv limit is known for this liner, so overheating cannot be ruled out.
  source: project-rule

- id: plain.not-rated-dry
  when:
    plain.lubrication: dry
    liner.lubrication: [oil, boundary, initial_grease, water]
  then:
    check.lubrication: fail
  because: Its limits presume a lubricant, and do not hold dry.
  source: project-rule

- id: plain.not-rated-for-grease
  when:
    plain.lubrication: grease
    liner.lubrication: [oil, water]
  then:
    check.lubrication: fail
  because: Its limits presume a steady supply of {liner.lubrication}, and do not hold with grease.
  source: project-rule

- id: plain.grease-blocks-pores
  when:
    plain.lubrication: grease
    liner.lubrication: impregnated
  then:
    check.lubrication: fail
  because: A porous bush feeds its journal with oil through its pores, and grease blocks them. Oil it instead.
  source: project-rule

- id: plain.not-rated-for-oil
  when:
    plain.lubrication: oil
    liner.lubrication: water
  then:
    check.lubrication: fail
  because: Its limits presume water, and do not hold with oil.
  source: project-rule

- id: plain.not-rated-for-water
  when:
    plain.lubrication: water
    liner.water_lubricated: not yes
    liner.lubrication: not water
  then:
    check.lubrication: fail
  because: It is not known to run in water.
  source: machine-elements-course

- id: plain.submerged-oil
  when:
    duty.environment: submerged
    plain.lubrication: [oil, grease]
  then:
    check.water: marginal
  because: Under water the {plain.lubrication} stays in only behind a watertight seal.
  source: project-rule

- id: plain.submerged-dry
  when:
    duty.environment: submerged
    plain.lubrication: dry
    liner.water_lubricated: not yes
    liner.lubrication: not water
  then:
    check.water: marginal
  because: Under water it stays dry only behind a watertight seal, and this liner is not known to run wet.
  source: project-rule

- id: plain.keep-dirt-out
  when:
    duty.environment: [dust, splash]
    plain.lubrication: not water
  then:
    note.sealing: needed
  because: >-
    The limits are those of a clean bearing. Seal it against the surroundings: {duty.environment}.
  source: machine-elements-course; project-rule

- id: plain.corrosive
  when:
    duty.environment: corrosive
    liner.family: not non_metal
  then:
    check.corrosion: marginal
  because: Confirm that this metal stands the corrosive medium.
  source: project-rule

- id: plain.food
  when:
    duty.environment: food
  then:
    check.food: marginal
  because: >-
    The catalogue holds no food approvals: confirm the liner and lubricant, and avoid lead alloys.
  source: project-rule

- id: plain.lead-near-food
  priority: 1
  when:
    duty.environment: food
    liner.leaded: yes
  then:
    check.food: marginal
    excluded: yes
  because: This liner contains lead, or its usual grades do, and must not wear into food. Take one that is free of it.
  source: project-rule

- id: plain.hot
  when:
    duty.operating_temperature_C: present
  then:
    check.temperature:
      value: duty.operating_temperature_C
      at_most: liner.t_max_C
      unit: °C
      marginal_within: 0.1
      if_unknown: No upper temperature limit is known for this liner.
  because: It runs at {duty.operating_temperature_C} °C, against {liner.t_max_C} °C allowed.
  source: project-rule

- id: plain.plastic-softens
  when:
    liner.family: [non_metal, composite]
    liner.id: not carbon-graphite
  then:
    plain.softens_from_C: 20
  because: >-
    This liner's limits of p and pv are those at 20 °C, and are taken to fall evenly to nothing at its top
    temperature.
  source: project-rule

- id: plain.unknown-liner-may-soften
  when:
    liner.family: absent
    plain.lubrication: [dry, water]
  then:
    plain.softens_from_C: 20
  because: A liner of unknown family that needs no oil or grease may be a plastic, whose limits fall from 20 °C on.
  source: project-rule

- id: plain.radial-softened
  when:
    radial.limit_share: present
    radial.share_left_hot: present
  then:
    check.radial-hot:
      value: radial.limit_share
      at_most: radial.share_left_hot
      otherwise: marginal
  because: >-
    The journal takes {radial.limit_share} of the liner's limits of p and pv at room temperature, and heat leaves an
    estimated {radial.share_left_hot} of them. Beyond that, get the maker's limits for this temperature.
  source: project-rule

- id: plain.thrust-softened
  when:
    thrust.limit_share: present
    thrust.share_left_hot: present
  then:
    check.thrust-hot:
      value: thrust.limit_share
      at_most: thrust.share_left_hot
      otherwise: marginal
  because: >-
    The face takes {thrust.limit_share} of the liner's limits of p and pv at room temperature, and heat leaves an
    estimated {thrust.share_left_hot} of them. Beyond that, get the maker's limits for this temperature.
  source: project-rule

- id: plain.cold
  when:
    duty.operating_temperature_C: "< 0"
  then:
    check.cold:
      value: duty.operating_temperature_C
      at_least: liner.t_min_C
      unit: °C
      if_unknown: No lower temperature limit is known for this liner.
  because: It runs at {duty.operating_temperature_C} °C, and is rated down to {liner.t_min_C} °C.
  source: project-rule

- id: plain.brittle
  when:
    duty.shock: [moderate, heavy]
    liner.shock: poor
  then:
    check.shock: fail
  because: This liner is for steady load, and the shock is {duty.shock}.
  source: machine-elements-course; project-rule

- id: plain.shock-doubtful
  when:
    duty.shock: heavy
    liner.shock: not good, poor
  then:
    check.shock: marginal
  because: This liner is not known to bear heavy shock well; a bimetal one does.
  source: machine-elements-course; project-rule

- id: plain.shock-not-in-pressure
  when:
    duty.shock: moderate
    duty.load_factor: absent
    regime: not fluid
  then:
    note.shock: peak
  because: The figures are those of the steady load. Give load_factor for the shock, or 1 with its peak as the load.
  source: project-rule

- id: plain.heavy-shock-unallowed-for
  when:
    duty.shock: heavy
    duty.load_factor: absent
    film_forms: absent
  then:
    check.steady-load: marginal
  because: >-
    Heavy shock multiplies the pressure, and nothing allows for it. Give load_factor: 1.8 to 2.5 is usual, or 1 if
    the loads include the shocks.
  source: epk-2011; project-rule

- id: plain.radial-room-for-shock
  when:
    plain.steady_share: present
    radial.limit_share: present
  then:
    check.radial-shock:
      value: radial.limit_share
      at_most: plain.steady_share
      otherwise: marginal
  because: >-
    The steady load takes {radial.limit_share} of the journal's limits of p and pv; up to {plain.steady_share}
    leaves room for {duty.shock} shock. Beyond that, give load_factor.
  source: epk-2011; project-rule

- id: plain.thrust-room-for-shock
  when:
    plain.steady_share: present
    thrust.limit_share: present
  then:
    check.thrust-shock:
      value: thrust.limit_share
      at_most: plain.steady_share
      otherwise: marginal
  because: >-
    The steady load takes {thrust.limit_share} of the face's limits of p and pv; up to {plain.steady_share} leaves
    room for {duty.shock} shock. Beyond that, give load_factor.
  source: epk-2011; project-rule

- id: plain.family-only-screens
  when:
    liner.group: course_family
  then:
    check.grade: marginal
  because: A family's limits only screen, as no grade reaches them all at once. Name a grade.
  source: machine-elements-course

- id: plain.above-babbitt-family
  when:
    liner.family: babbitt
    radial.p_MPa: "> 12"
  then:
    check.family-pressure: marginal
  because: The grade allows this pressure, but the course caps babbitts at 12 MPa.
  source: machine-elements-course

- id: plain.above-non-metal-family
  when:
    liner.id: kapron-ak7
    radial.p_MPa: "> 10"
  then:
    check.family-pressure: marginal
  because: The grade allows this pressure, but the course caps non-metals at 10 MPa.
  source: machine-elements-course

- id: plain.doubtful-irons
  when:
    liner.id: [avch2, akch1]
  then:
    note.grade: check
  because: The course may have swapped the figures of АВЧ-2 and АКЧ-1; check the grade.
  source: machine-elements-course; project-rule

- id: plain.needs-film
  when:
    liner.id: b83
    regime: not fluid
    radial.v_m_s: "> 15"
  then:
    check.babbitt-speed: marginal
  because: Babbitt stands such a speed only on a full oil film.
  source: machine-elements-course

- id: plain.too-long
  when:
    radial.length_ratio: "> 2.5"
    liner.lubrication: not water
  then:
    check.length-ratio: fail
  because: >-
    l/d is {radial.length_ratio}; beyond 2.5 even a self-aligning bearing loads its edges. Take a larger
    journal.
  source: machine-elements-course

- id: plain.long-in-water
  when:
    radial.length_ratio: "> 2.5"
    liner.lubrication: water
  then:
    check.length-ratio: marginal
  because: >-
    l/d is {radial.length_ratio}. Liners for water are made so long, but confirm with the maker that this one
    follows the shaft.
  source: project-rule

- id: plain.too-short
  when:
    radial.length_ratio: "< 0.4"
  then:
    check.length-ratio: marginal
  because: l/d is {radial.length_ratio}; under 0.4 the lubricant escapes at the ends.
  source: machine-elements-course

- id: plain.width
  when:
    duty.max_width_mm: present
    duty.radial_load_N: "> 0"
  then:
    check.width:
      value: radial.length_mm
      at_most: duty.max_width_mm
      unit: mm
  because: The length is {radial.length_mm} mm, in a room of {duty.max_width_mm} mm.
  source: project-rule

- id: plain.wall-unknown
  when:
    duty.max_outside_mm: present
  then:
    check.outside-diameter: marginal
  because: >-
    The catalogue holds no wall thicknesses: confirm that the bush fits in {duty.max_outside_mm} mm.
  source: project-rule

- id: plain.no-room-for-journal
  priority: 1
  when:
    duty.max_outside_mm: "<= radial.diameter_mm"
  then:
    check.outside-diameter: fail
  because: The journal alone fills the room of {duty.max_outside_mm} mm.
  source: project-rule

- id: plain.no-room-for-face
  priority: 1
  when:
    duty.max_outside_mm: "< thrust.diameter_mm"
  then:
    check.outside-diameter: fail
  because: The thrust face needs {thrust.diameter_mm} mm, in a room of {duty.max_outside_mm} mm.
  source: project-rule

- id: plain.collars-share-unevenly
  when:
    thrust.collars: "> 1"
  then:
    check.collars: marginal
  because: Collars share the load unevenly; handbooks cut p and pv by 20 to 40 % (unconfirmed).
  source: machine-elements-course

- id: plain.solid-face
  when:
    thrust.inner_diameter_mm: 0
  then:
    note.face: ring
  because: A solid face concentrates pressure at its centre as it wears; prefer a ring.
  source: machine-elements-course

- id: plain.face-for-each-direction
  when:
    duty.axial_direction: both
    thrust.diameter_mm: present
  then:
    note.faces: two
  because: The thrust acts both ways, so it needs such a face on each side.
  source: project-rule

- id: plain.build-solid
  then:
    build: solid
  because: A solid bush is enough for this speed and alignment.
  source: machine-elements-course

- id: plain.build-split-fast
  priority: 1
  when:
    radial.v_m_s: "> 3"
  then:
    build: split
  because: Solid bushes suit up to 3 m/s; at {radial.v_m_s} m/s take split half liners.
  source: machine-elements-course

- id: plain.build-split
  priority: 2
  when:
    duty.split: yes
  then:
    build: split
  because: >-
    The bearing must split: base, cap and two half liners.
  source: machine-elements-course

- id: plain.build-long
  priority: 3
  when:
    radial.length_ratio: "> 1.2"
    liner.lubrication: not water
  then:
    build: self-aligning
  because: At l/d = {radial.length_ratio}, over 1.2, the liner needs a spherical seat to follow the shaft.
  source: machine-elements-course

- id: plain.build-misaligned
  priority: 4
  when:
    duty.misalignment_deg: "> 0.0573"
  then:
    build: self-aligning
  because: A rigid bearing takes a slope of only 0.001 rad (0.057°), so the liner needs a spherical seat.
  source: machine-elements-course

- id: plain.build-split-and-aligning
  when:
    build: self-aligning
    duty.split: yes
  then:
    note.build: split
  because: The spherical seat and the liner must both be made in halves.
  source: machine-elements-course

- id: plain.swing
  when:
    duty.oscillating: yes
  then:
    note.swing: mean-speed
  because: The shaft swings, so p and pv are taken at its mean speed.
  source: project-rule

- id: plain.journal
  then:
    journal_hardness_HRC: 50
    journal_Ra_um: 0.63
  because: Harden the journal to at least 50 to 55 HRC and grind it to IT6 or IT7, Ra 0.63 µm.
  source: machine-elements-course

- id: plain.journal-as-given
  priority: 2
  when:
    duty.roughness_um: present
    film_wanted: [checked, if-it-forms]
  then:
    journal_Ra_um: = duty.roughness_um
  because: The film rests on the given Ra {duty.roughness_um} µm.
  source: project-rule

- id: plain.journal-for-composite
  priority: 1
  when:
    liner.family: composite
  then:
    journal_Ra_um: 0.4
  because: A composite liner needs a hardened journal ground to Ra 0.4 µm.
  source: skf-composites

- id: plain.lubricant-oil
  when:
    plain.lubrication: oil
  then:
    plain.lubricant: oil
  because: Feed mineral oil into the unloaded zone, without a break.
  source: machine-elements-course

- id: plain.lubricant-in-its-pores
  priority: 1
  when:
    plain.lubrication: oil
    liner.lubrication: impregnated
  then:
    plain.lubricant: oil
  because: It runs on the oil in its pores; a wick or a few drops now and then renew it.
  source: project-rule

- id: plain.lubricant-grease
  when:
    plain.lubrication: grease
  then:
    plain.lubricant: grease
  because: Use a lithium grease such as Литол-24, and renew it regularly.
  source: machine-elements-course

- id: plain.lubricant-water
  when:
    plain.lubrication: water
  then:
    plain.lubricant: water
  because: Keep water flowing through it; it must never run dry.
  source: machine-elements-course

- id: plain.lubricant-none
  when:
    plain.lubrication: dry
  then:
    plain.lubricant: none
  because: The liner lubricates itself.
  source: machine-elements-course

- id: plain.lubricant-none-added
  priority: 1
  when:
    plain.lubrication: dry
    liner.lubrication: impregnated
  then:
    plain.lubricant: none
  because: It needs no added lubricant, as it runs on the oil in its pores.
  source: machine-elements-course; project-rule

- id: plain.lubricant-for-heat
  priority: 2
  when:
    plain.lubrication: [oil, grease]
    duty.operating_temperature_C: "> 100"
  then:
    plain.lubricant: = plain.lubrication
  because: Use {plain.lubrication} that is made for {duty.operating_temperature_C} °C, and keep it supplied.
  source: project-rule

- id: plain.grease-for-cold
  priority: 2
  when:
    plain.lubrication: grease
    duty.operating_temperature_C: "< -40"
  then:
    plain.lubricant: grease
  because: Use grease that is made for {duty.operating_temperature_C} °C, and renew it regularly.
  source: project-rule

- id: plain.lubricant-named-grease
  priority: 1
  when:
    plain.lubrication: grease
    bush.grease: present
  then:
    plain.lubricant: grease
  because: Renew the {bush.grease} regularly; a grease's own limits are not checked in a plain bearing.
  source: project-rule

- id: plain.lubricant-for-food
  priority: 3
  when:
    plain.lubrication: [oil, grease]
    duty.environment: food
  then:
    plain.lubricant: = plain.lubrication
  because: Use only food-grade {plain.lubrication} that suits the temperature, and keep it supplied.
  source: project-rule

- id: plain.pores-for-food
  when:
    liner.lubrication: impregnated
    duty.environment: food
  then:
    note.pores: food-grade
  because: Order the bush with food-grade oil in its pores.
  source: project-rule

- id: plain.seat-swivel-unknown
  when:
    duty.misalignment_deg: "> 0.0573"
  then:
    check.misalignment: marginal
  because: The catalogue holds no limit for a spherical seat; confirm that it swivels through {duty.misalignment_deg}°.
  source: project-rule

- id: plain.lubricant-hot
  when:
    plain.lubrication: [oil, grease]
    duty.operating_temperature_C: "> 100"
  then:
    check.lubricant-heat: marginal
  because: Ordinary {plain.lubrication} lasts only to 100 °C; this needs one made for heat.
  source: SKF-2018; project-rule

- id: plain.oil-cold
  when:
    plain.lubrication: oil
    duty.operating_temperature_C: "< 0"
  then:
    check.lubricant-cold: marginal
  because: Below 0 °C the oil must still flow to the journal; confirm its pour point.
  source: project-rule

- id: plain.oil-cold-at-start
  when:
    plain.lubrication: oil
    duty.ambient_temperature_C: "< 0"
  then:
    check.lubricant-cold: marginal
  because: >-
    It starts with its oil at {duty.ambient_temperature_C} °C, which may not flow. Confirm the pour point, or
    heat the oil.
  source: project-rule

- id: plain.grease-cold
  when:
    plain.lubrication: grease
    duty.operating_temperature_C: "< -40"
  then:
    check.lubricant-cold: marginal
  because: Ordinary grease stiffens below -40 °C; this needs one made for cold.
  source: SKF-2018; project-rule

- id: plain.lubricant-too-hot
  priority: 1
  when:
    plain.lubrication: [oil, grease]
    duty.operating_temperature_C: "> 260"
  then:
    check.lubricant-heat: fail
  because: No lubricant in the catalogue stands more than 260 °C; choose a liner that runs dry.
  source: SKF-2018; project-rule

- id: plain.water-boils
  when:
    plain.lubrication: water
    duty.operating_temperature_C: ">= 100"
  then:
    check.lubricant-heat: fail
  because: Water boils at this temperature.
  source: project-rule

- id: plain.unconfirmed-limits
  when:
    liner.id: [b83, peek-bearing, polyimide-sp21]
  then:
    check.figures: marginal
  because: This liner's limits of pressure and speed are unconfirmed; get them from the supplier.
  source: project-rule

- id: plain.life-not-checked
  when:
    plain.life_h: present
    regime: fluid
  then:
    note.life: not-checked
  because: >-
    On its film the liner wears only at starts and stops, which is not calculated; the required life plays no part
    in this verdict.
  source: project-rule

- id: default.imported-liner
  when:
    liner.import: present
  then:
    assumed.liner_figures: imported
  because: The limits of {liner.name} are those of your {liner.source}.
  source: user-import

- id: default.liner-by-everyday-name
  when:
    bush.liner_remark: present
  then:
    assumed.liner_name: everyday
  because: >-
    {duty.liner_name} is taken as {liner.name}. {bush.liner_remark} Confirm that this is your material.
  source: everyday-names
