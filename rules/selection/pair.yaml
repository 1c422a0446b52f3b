# Two opposed angular contact or tapered bearings.

- id: pair.factor-given
  when:
    duty.induced_axial_factor: present
  then:
    induced_axial_factor: = duty.induced_axial_factor
  because: A tapered bearing induces {duty.induced_axial_factor}·Fr/Y of thrust, as given.
  source: project-rule

- id: default.induced-thrust
  when:
    duty.induced_axial_factor: absent
  then:
    induced_axial_factor: 0.5
  because: The pair has no clearance or preload. Induced thrust is e·Fr for balls and 0.5·Fr/Y for tapered rollers.
  source: SKF-2018; mospolytech
