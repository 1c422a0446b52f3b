# Construction machines.

- id: construction.load-factor
  when:
    duty.machine: construction
  then:
    sizing.load_factor: 1.5
  because: Construction machines take a load factor of 1.5 to 3.
  source: NSK-E1102e
