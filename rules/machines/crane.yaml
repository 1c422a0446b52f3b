# Cranes and lifts in general. There are kinds of their own for sheaves and wheels.

- id: crane.load-factor
  when:
    duty.machine: [crane, lift]
  then:
    sizing.load_factor: 1.2
  because: Cranes and lifts take a load factor of 1.2 to 1.5.
  source: NSK-E1102e
