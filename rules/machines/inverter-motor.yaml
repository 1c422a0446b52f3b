# Motors fed by an inverter, beside what holds for every motor.

- id: inverter-motor.is-inverter-fed
  when:
    duty.machine: inverter-motor
  then:
    trait.inverter-fed: yes
  because: An inverter drives currents through the bearings.
  source: SKF-2018; motor-catalogues

- id: inverter-motor.life
  when:
    duty.machine: inverter-motor
  then:
    sizing.life_h: 32000
    sizing.shortest_life_h: 21000
  because: Series motors are usually sized for 21 000 to 32 000 h.
  source: schaeffler-hr1
