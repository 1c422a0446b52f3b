# What is taken for a shaft when the user says nothing.

- id: shaft.usual
  then:
    tires: yes
    hardening: 1
    profile_stress_MPa: 60
    pressure_angle_deg: 20
    key_shorter_by_mm: 5
    two_keys_count_as: 1.5
    hub_fit.keyed: H7/k6
    hub_fit.pressed: H7/r6
  because: >-
    The shaft turns, and so tires. Its theoretical profile is for 60 MPa, its gears have a pressure angle of
    20° unless given, and a key is 5 mm shorter than its hub.
  source: machine-elements-course; design-handbooks

- id: shaft.axle
  when:
    duty.shaft_kind: [rotating-axle, fixed-axle]
  then:
    carries_torque: no
  because: An axle carries bending only.
  source: machine-elements-course

- id: shaft.fixed-axle
  priority: 1
  when:
    duty.shaft_kind: fixed-axle
  then:
    tires: no
    note.axle: static
  because: >-
    A fixed axle is checked for static bending only, and not for fatigue. Check the bearings of its wheel with
    check.
  source: machine-elements-course

- id: default.shaft-sizing-shear
  when:
    duty.allowable_shear_MPa: absent
    outline.task: size
    duty.bending_Nm: absent
  then:
    sizing_shear_MPa: 15
  because: >-
    It is sized for 15 MPa in torsion, as a gearbox shaft; that is kept low because its bending is not yet
    known.
  source: machine-elements-course

- id: shaft.sizing-shear-given
  priority: 5
  when:
    duty.allowable_shear_MPa: present
  then:
    sizing_shear_MPa: = duty.allowable_shear_MPa
  because: The key allowable_shear_MPa is given as {duty.allowable_shear_MPa}.
  source: project-rule

- id: default.line-shaft-shear
  priority: 1
  when:
    duty.allowable_shear_MPa: absent
    outline.task: size
    duty.shaft_kind: line-shaft
  then:
    sizing_shear_MPa: 25
  because: A line shaft is sized for 25 MPa in torsion.
  source: machine-elements-course

- id: default.axle-stress
  when:
    outline.task: size
    duty.bending_Nm: present
  then:
    assumed.bending_stress: course
  because: It is sized for 60 MPa in bending, the low end for medium-carbon steel.
  source: machine-elements-course

- id: shaft.first-layout
  when:
    outline.task: size
  then:
    note.layout: first
  because: >-
    Add 10 % at keyways, splines and press fits. For a first layout leave 6 mm between gears, 12 mm to the
    wall and three diameters of overhang; then check the whole shaft.
  source: machine-elements-course

- id: default.shaft-overload-factor
  when:
    duty.overload_factor: absent
    outline.task: not size
  then:
    overload_factor: 2.5
  because: >-
    Peaks are 2.5 times the nominal load, as with an induction motor, unless a section gives its own
    overload_factor.
  source: machine-elements-course

- id: shaft.overload-factor-given
  priority: 5
  when:
    duty.overload_factor: present
  then:
    overload_factor: = duty.overload_factor
  because: The key overload_factor is given as {duty.overload_factor}.
  source: project-rule

- id: default.shaft-required-safety
  when:
    duty.required_safety: absent
    outline.task: not size
  then:
    required_safety: 2
  because: Where the steel tires, the safety against fatigue must be 2.
  source: machine-elements-course

- id: shaft.required-safety-given
  priority: 5
  when:
    duty.required_safety: present
  then:
    required_safety: = duty.required_safety
  because: The key required_safety is given as {duty.required_safety}.
  source: project-rule

- id: default.shaft-e
  when:
    duty.E_MPa: absent
    outline.task: whole
  then:
    E_MPa: 210000
  because: E is 210 000 MPa. Shear is left out, so deflections are low on a span of under ten diameters.
  source: machine-elements-course

- id: shaft.e-given
  priority: 5
  when:
    duty.E_MPa: present
  then:
    E_MPa: = duty.E_MPa
  because: The key E_MPa is given as {duty.E_MPa}.
  source: project-rule

- id: default.shaft-g
  when:
    duty.G_MPa: absent
    outline.task: whole
  then:
    G_MPa: 81000
  because: G is 81 000 MPa.
  source: machine-elements-course

- id: shaft.g-given
  priority: 5
  when:
    duty.G_MPa: present
  then:
    G_MPa: = duty.G_MPa
  because: The key G_MPa is given as {duty.G_MPa}.
  source: project-rule

- id: default.shaft-density
  when:
    duty.density_kg_m3: absent
    outline.task: whole
  then:
    density_kg_m3: 7850
  because: The density is 7850 kg/m³.
  source: machine-elements-course

- id: default.shaft-weightless
  when:
    duty.weight: absent
    outline.task: whole
  then:
    assumed.weight: none
  because: Weight counts as mass only, and not as a load. Give weight where it matters.
  source: project-rule

- id: shaft.density-given
  priority: 5
  when:
    duty.density_kg_m3: present
  then:
    density_kg_m3: = duty.density_kg_m3
  because: The key density_kg_m3 is given as {duty.density_kg_m3}.
  source: project-rule

- id: shaft.hardened
  priority: 1
  when:
    duty.hardened: yes
  then:
    hardening: 1.2
  because: Rolled, peened or surface hardened notches get a β of 1.2.
  source: machine-elements-course

- id: default.shaft-finish
  when:
    outline.task: not size
  then:
    finish: finish-turned
    seat_finish: ground
  because: >-
    Where no finish is given, bearing seats are ground (Ra 1.25 µm) and the rest is finish turned (Ra 2.5 µm).
  source: machine-elements-course

- id: default.fillets
  when:
    outline.has_open_fillet: yes
  then:
    fillet_share: 0.02
  because: >-
    A fillet that is not given is taken as 0.02·d, and no larger than a bearing's chamfer. Draw it no smaller.
  source: project-rule

- id: default.steel
  when:
    duty.material: absent
  then:
    steel_grade: [45]
  because: The steel is 45 (C45), in its weakest treatment unless one is given. Give material.
  source: machine-elements-course

- id: default.steel-for-plain-journals
  priority: 1
  when:
    duty.material: absent
    duty.treatment: absent
    outline.has_plain_bearing: yes
    duty.speed_rpm: "> 1000"
  then:
    steel_grade: [20Х]
    steel_treatment: case-hardened
  because: A fast journal in plain bearings is of case-hardened 20Х (17Cr3).
  source: machine-elements-course; project-rule

- id: steel.given
  when:
    duty.material: present
  then:
    steel_grade: = duty.material
  because: The steel is given as {duty.material}.
  source: project-rule

- id: steel.treatment-given
  when:
    duty.treatment: present
  then:
    steel_treatment: = duty.treatment
  because: Its treatment is given as {duty.treatment}.
  source: project-rule

- id: default.pull-of-v-belt
  when:
    outline.guessed: v-belt
  then:
    pull.v-belt: 2.5
  because: A V-belt pulls with 2.5 times its tangential force, the top of the usual 2 to 2.5.
  source: NSK-E1102e

- id: default.pull-of-flat-belt
  when:
    outline.guessed: flat-belt
  then:
    pull.flat-belt: 5
  because: A flat belt pulls with 5 times its tangential force, the top of the usual 2.5 to 5.
  source: NSK-E1102e

- id: default.pull-of-chain
  when:
    outline.guessed: chain
  then:
    pull.chain: 1.15
  because: >-
    A chain pulls with 1.15 times its tangential force, as when it is level, which is unconfirmed.
    In shaft, give its pull.
  source: design-handbooks

- id: default.pull-of-coupling
  when:
    outline.guessed: coupling
  then:
    pull.coupling: 125
  because: A coupling pushes sideways with 125·√T newtons, which is unconfirmed. In shaft, give its pull.
  source: design-handbooks

- id: default.pull-of-elastic-coupling
  when:
    outline.guessed: elastic-coupling
  then:
    pull.elastic-coupling: 50
  because: A soft elastic coupling pushes sideways with 50·√T newtons, which is unconfirmed. In shaft, give its pull.
  source: design-handbooks

- id: default.pull-of-output-coupling
  when:
    outline.guessed: output-coupling
  then:
    pull.output-coupling: 250
  because: >-
    A coupling on a multi-stage reducer's output pushes sideways with 250·√T newtons, which is unconfirmed.
    In shaft, give its pull.
  source: design-handbooks

- id: shaft.wants-bearings
  when:
    outline.task: whole
    duty.speed_rpm: present
    tires: yes
  then:
    bearings_wanted: yes
  because: The reactions and slopes go to the bearing advisor.
  source: project-rule

- id: default.shaft-bearing-life
  when:
    bearings_wanted: yes
    duty.required_life_h: absent
    duty.machine: absent
  then:
    bearing_life_h: 20000
  because: The bearings must last 20 000 h. Give required_life or machine.
  source: SKF-2018; project-rule

- id: shaft.hot
  when:
    duty.operating_temperature_C: "> 150"
    outline.task: not size
  then:
    check.steel-temperature: marginal
  because: The steel's strengths are those at room temperature, and are not trusted above 150 °C.
  source: project-rule

- id: shaft.cold
  when:
    duty.operating_temperature_C: "< -40"
    outline.task: not size
  then:
    check.steel-temperature: marginal
  because: Below -40 °C steel may break brittle, which is not checked. Confirm its toughness.
  source: project-rule

- id: shaft.corroding
  when:
    duty.environment: [corrosive, submerged]
    outline.task: not size
  then:
    check.shaft-corrosion: marginal
  because: >-
    Corroding steel has no endurance limit, so the safety against fatigue holds only where the shaft is
    protected.
  source: project-rule

- id: shaft.heavy-shock
  when:
    duty.shock: heavy
    duty.overload_factor: absent
    outline.task: not size
  then:
    check.shaft-shock: marginal
  because: Under heavy shock the peaks may pass the 2.5 times that are assumed. Give overload_factor.
  source: project-rule

- id: default.load-factor-on-bearings
  when:
    duty.load_factor: "> 1"
  then:
    assumed.load_factor: bearings
  because: >-
    load_factor raises only the bearings' loads; the shaft is checked at the loads given, and at their peaks.
  source: project-rule
