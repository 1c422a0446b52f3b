# The seats' finish, the cage, and how the bearing goes on and comes off.

- id: finish.usual
  when:
    bearing.d_mm: present
    bearing.design: not ringless, drawn-cup, cage-assembly
    bearing.type: not insert-ball
    bearing.sleeve: absent
  then:
    shaft_Ra_um: 0.8
    housing_Ra_um: 3.2
  because: The shaft is ground to Ra 0.8 µm, and the housing bored to 3.2.
  source: ntn-2203

- id: finish.large
  priority: 1
  when:
    bearing.d_mm: "> 140"
  then:
    shaft_Ra_um: 1.6
  because: On a large shaft Ra 1.6 µm is enough.
  source: ntn-2203

- id: cage.standard
  then:
    cage: standard
  because: The maker's standard cage will do.
  source: project-rule

- id: cage.as-designated
  priority: 1
  when:
    bearing.cage: present
  then:
    cage: = bearing.cage
  because: The designation gives a {bearing.cage} cage.
  source: SKF-2018

- id: cage.none
  priority: 1
  when:
    bearing.range: full-complement
  then:
    cage: "no"
  because: A full-complement bearing has no cage.
  source: SKF-2018

- id: speed.machined-cage
  priority: 2
  when:
    load.surface_speed_m_s: "> 10"
    bearing.cage: not machined
    bearing.type: not insert-ball
    bearing.range: not spindle, full-complement
  then:
    cage: machined
    order.unknown_mark: cage
    note.cage: machined
  because: >-
    The shaft surface runs at {load.surface_speed_m_s} m/s. Above 10 to 15 m/s ask for a machined cage, not a
    pressed steel one.
  source: machine-elements-course

- id: mounting.heat-the-ring
  when:
    fit.inner_load: rotating-or-indeterminate
    fits.heating_K: "<= 80"
    bearing.sealing: open
    bearing.variant: not tapered-bore
  then:
    mounting.inner: heat
  because: >-
    Press on the inner ring only, or heat the bearing in oil: {fits.heating_K} K above the shaft cancels the
    interference, and more is needed to slide it on. Stay under {highest_temperature_C} °C, and dismount with
    a puller.
  source: machine-elements-course; SKF-2018

- id: mounting.press-cold
  when:
    fit.inner_load: rotating-or-indeterminate
    fits.heating_K: "> 80"
    bearing.sealing: open
    bearing.variant: not tapered-bore
  then:
    mounting.inner: press
  because: >-
    Press it on cold, by the inner ring only, and dismount with a puller. No safe warming would open its bore
    enough.
  source: SKF-2018; project-rule

- id: mounting.press-closed
  when:
    fit.inner_load: rotating-or-indeterminate
    fits.heating_K: present
    bearing.sealing: not open
  then:
    mounting.inner: press
  because: Press on the inner ring only, and dismount with a puller. Never wash it or heat it in oil.
  source: machine-elements-course; project-rule

- id: mounting.press-into-housing
  when:
    fit.outer_load: [rotating, indeterminate]
  then:
    mounting.outer: press
  because: Press the outer ring into its housing, never through the rolling elements.
  source: machine-elements-course; project-rule

- id: mounting.separable
  when:
    limits.separable: yes
    bearing.design: not drawn-cup, cage-assembly
    fit.inner_load: not axial-only
  then:
    mounting.rings: apart
  because: Its rings come apart and can be mounted one at a time.
  source: SKF-2018

- id: mounting.adjust
  when:
    limits.axial_direction: one
    bearing.type: [angular-contact-ball, tapered-roller]
  then:
    mounting.clearance: adjust
  because: Its clearance is set on mounting, against its partner.
  source: SKF-2018

- id: mounting.no-shoulders
  when:
    bearing.source: present
    bearing.type: not insert-ball
    bearing.da_min_mm: absent
  then:
    mounting.shoulders: unknown
  because: This catalogue gives no shoulder diameters; take them from the maker.
  source: project-rule

- id: mounting.locating
  when:
    duty.role: locating
    housing_size.designation: absent
  then:
    mounting.role: clamp
  because: Clamp both rings axially.
  source: SKF-2018

- id: mounting.floats-inside
  when:
    duty.role: floating
    limits.floating: inside
  then:
    mounting.role: clamp
  because: Clamp both rings axially; the shaft grows inside the bearing.
  source: SKF-2018

- id: mounting.floats-on-seat
  when:
    duty.role: floating
    limits.floating: seat
    duty.shock: not heavy
  then:
    mounting.role: slide
  because: Leave the loose ring free to slide on its seat.
  source: SKF-2018

- id: mounting.set
  when:
    bearing.count: 2
    load.universally_matchable: no
  then:
    note.set: matched
  because: The two must be matched by the maker; confirm that this size is supplied as a set.
  source: SKF-2018
