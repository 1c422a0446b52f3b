# The wheels of trucks that pass through a kiln.

- id: kiln-truck.bearings
  when:
    duty.machine: kiln-truck
  then:
    trait.turning-outer-ring: yes
    trait.barely-turning: yes
    sizing.is_hot: yes
    practice.types: [deep-groove-ball]
    practice.lubrication: grease
    practice.seal: labyrinth
  because: A kiln truck's wheel barely turns, on two deep groove bearings behind a labyrinth.
  source: skf-extreme-temperatures

- id: kiln-truck.life
  when:
    duty.machine: kiln-truck
  then:
    sizing.life_h: 8000
    sizing.shortest_life_h: 3000
  because: Machines in short use are usually sized for 3000 to 8000 h.
  source: SKF-2018; project-rule
