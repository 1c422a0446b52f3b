# The axleboxes of rail vehicles.

- id: rail-axlebox.bearings
  when:
    duty.machine: rail-axlebox
  then:
    practice.types: [cylindrical-roller, tapered-roller]
    practice.thrust_types: [tapered-roller]
    practice.pair_types: [tapered-roller]
    practice.lubrication: grease
    practice.seal: labyrinth
    practice.housing_class: H7
    practice.ends_match: yes
  because: An axlebox holds two cylindrical roller bearings or a tapered unit, greased behind a labyrinth.
  source: fag-mountings; NSK-E1102e

- id: rail-axlebox.approval
  when:
    duty.machine: rail-axlebox
  then:
    danger.approval: rail
  because: Axleboxes take bearings that are made and approved for rail. A catalogue bearing shows only the size.
  source: project-rule

- id: rail-axlebox.load-factor
  when:
    duty.machine: rail-axlebox
  then:
    sizing.load_factor: 1.3
  because: Axleboxes take a load factor of about 1.3.
  source: fag-mountings

- id: rail-axlebox.life
  when:
    duty.machine: rail-axlebox
  then:
    sizing.life_h: 50000
    sizing.shortest_life_h: 20000
  because: Coaches and locomotives are usually sized for 20 000 to 50 000 h.
  source: schaeffler-hr1
