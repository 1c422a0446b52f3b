# Centrifugal pumps in general. process-pump is the heavier kind, with an oil bath.

- id: pump.bearings
  when:
    duty.machine: pump
  then:
    practice.types: [deep-groove-ball, cylindrical-roller]
    practice.thrust_types: [deep-groove-ball, angular-contact-ball]
    practice.series: [02, 03, 32, 33]
    practice.arrangement: locating-floating
    practice.seal: rubber-lip
    practice.sets: back-to-back
  because: >-
    A small pump has two deep groove bearings behind lip seals. For more thrust a 40° pair or a double-row bearing
    locates, and the other end still floats.
  source: NSK-E1102e; SKF-2018
