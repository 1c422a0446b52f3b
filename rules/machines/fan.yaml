# Fans on two pedestals. All of this holds for a hot gas fan too.

- id: fan.housings
  when:
    duty.machine: [fan, hot-gas-fan]
  then:
    trait.separate-housings: yes
    practice.locating: drive-end
    practice.ends_match: yes
  because: >-
    A fan stands in two separate housings, and its drive end locates. If both bearings share one housing, give
    without_traits separate-housings.
  source: FYH-3300; SKF-housings-2012; fag-mountings

- id: fan.load-factor
  when:
    duty.machine: [fan, hot-gas-fan]
  then:
    sizing.load_factor: 1.2
  because: Blowers take a load factor of 1.2 to 1.5.
  source: NSK-E1102e

- id: fan.skidding
  when:
    duty.machine: [fan, hot-gas-fan]
  then:
    danger.skidding: fan
  because: >-
    In a fan, high speed with a light radial load and much thrust makes spherical rollers skid, so do not oversize
    them.
  source: skf-evolution-fans
