# Conveyors of food lines, beside what holds for every conveyor.

- id: food-conveyor.washdown
  when:
    duty.machine: food-conveyor
  then:
    trait.washdown: yes
    practice.environment: [food]
  because: A food line is washed down, and its lubricant must be food grade.
  source: nsk-food; SKF-2018

- id: food-conveyor.life
  when:
    duty.machine: food-conveyor
  then:
    sizing.life_h: 30000
    sizing.shortest_life_h: 20000
  because: Conveyors are usually sized for 20 000 to 30 000 h.
  source: SKF-2018
