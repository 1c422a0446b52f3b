# Crushers and hammer mills.

- id: crusher.bearings
  when:
    duty.machine: crusher
  then:
    trait.separate-housings: yes
    trait.heavy-dirt: yes
    practice.types: [spherical-roller]
    practice.clearance: C3
    practice.lubrication: grease
    practice.ep: yes
    practice.ends_match: yes
  because: >-
    A crusher has spherical rollers on sleeves, with C3 clearance, behind greased labyrinths. That is recalled
    practice, and unconfirmed.
  source: practice-recalled

- id: crusher.blows
  when:
    duty.machine: crusher
    duty.shock: absent
  then:
    danger.shock: crusher
  because: A crusher takes blows. Give shock, so that the static safety and the regreasing allow for them.
  source: NSK-E1102e; project-rule

- id: crusher.load-factor
  when:
    duty.machine: crusher
  then:
    sizing.load_factor: 1.5
  because: Crushers take a load factor of 1.5 to 3.
  source: NSK-E1102e
