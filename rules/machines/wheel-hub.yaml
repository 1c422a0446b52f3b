# The wheel hubs of road vehicles and trailers.

- id: wheel-hub.bearings
  when:
    duty.machine: wheel-hub
  then:
    trait.turning-outer-ring: yes
    practice.types: [angular-contact-ball, tapered-roller]
    practice.thrust_types: [angular-contact-ball, tapered-roller]
    practice.arrangement: opposed
    practice.pair_types: [tapered-roller, angular-contact-ball]
    practice.lubrication: grease
    practice.seal: rubber-lip
    practice.hub_class: P7
    practice.ball_hub_class: N7
  because: >-
    A hub runs on two tapered bearings back to back, set by the nut and greased behind a lip, or on a double-row unit.
  source: fersa; nke-2018; NSK-E1102e

- id: wheel-hub.grease
  when:
    duty.machine: wheel-hub
  then:
    practice.thickeners: [lithium-complex]
  because: The brake heats a hub, so it takes a lithium complex grease. That is recalled practice, and unconfirmed.
  source: practice-recalled

- id: wheel-hub.life
  when:
    duty.machine: wheel-hub
  then:
    sizing.life_h: 12000
    sizing.shortest_life_h: 1400
  because: From cars to heavy lorries, hubs are usually sized for 1400 to 12 000 h.
  source: schaeffler-hr1
