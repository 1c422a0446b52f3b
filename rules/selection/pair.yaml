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
  because: With no clearance, the induced thrust is e·Fr for balls and 0.5·Fr/Y for tapered rollers.
  source: SKF-2018; mospolytech

- id: pair.preloaded-by-practice
  when:
    sizing.is_preloaded: yes
    duty.preload_N: absent
  then:
    advised_preload.share_of_rating: 0.005
    advised_preload.lift_off_reserve: 1.2
  because: >-
    This machine preloads its bearings: by about 0.005 of the dynamic rating, or enough to outlast 1.2 times the thrust.
  source: gmn-bearings; project-rule

- id: pair.preloaded-pinion
  when:
    layout.overhung_gear: yes
    duty.preload_N: absent
    layout.thrust_N: "> 0"
    sizing.is_preloaded: not yes
  then:
    advised_preload.share_of_rating: 0.005
    advised_preload.lift_off_reserve: 1.2
  because: >-
    An overhung pinion keeps its mesh only if neither bearing comes free under the thrust, so the pair is preloaded.
  source: SKF-2018; project-rule

- id: pair.preload-given
  when:
    duty.preload_N: "> 0"
  then:
    pair_is_preloaded: yes
  because: The pair is preloaded by {duty.preload_N} N, as given.
  source: project-rule

- id: pair.end-play
  when:
    pair_is_preloaded: absent
    advised_preload.share_of_rating: absent
  then:
    advised_end_play.shaft_warmer_K: 10
    advised_end_play.span_in_bores: 8
  because: >-
    A pair that needs no preload is set so that it has none when the shaft runs 10 K warmer than the housing. Face to
    face, a span that is not given is taken as 8 bores.
  source: SKF-2018; project-rule

- id: pair.lifts-off
  when:
    preloading.is_given: yes
    preloading.lift_off_N: "< layout.thrust_N"
  then:
    check.lift-off: marginal
  because: The thrust of {layout.thrust_N} N is beyond the {preloading.lift_off_N} N at which the preload is lost.
  source: SKF-2018; gmn-bearings
