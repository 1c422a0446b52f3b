# Compressors.

- id: compressor.load-factor
  when:
    duty.machine: compressor
  then:
    sizing.load_factor: 1.2
  because: Compressors take a load factor of 1.2 to 1.5.
  source: NSK-E1102e
