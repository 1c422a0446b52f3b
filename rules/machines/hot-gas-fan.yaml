# Fans for hot gas, beside what holds for every fan.

- id: hot-gas-fan.heat
  when:
    duty.machine: hot-gas-fan
  then:
    trait.heated-shaft: yes
    practice.types: [self-aligning-ball, spherical-roller]
  because: Hot gas heats the shaft, so the bearings stand in plummer blocks, behind a cooling disc on the shaft.
  source: fag-mountings; SKF-housings-2012

- id: hot-gas-fan.life
  when:
    duty.machine: hot-gas-fan
  then:
    sizing.life_h: 110000
    sizing.shortest_life_h: 32000
  because: Large fans are usually sized for 32 000 to 110 000 h.
  source: schaeffler-hr1
