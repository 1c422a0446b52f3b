# A conveyor's drive drum in separate housings: loaded, empty, and pulled tight at rest.
bore: 60 mm
machine: conveyor
misalignment: 0.5 deg
environment: [dust]
duty:
  - {share: 0.7, radial_load: 22 kN, speed: 90 rpm}
  - {share: 0.3, radial_load: 8 kN, speed: 95 rpm}
  - {share: 0, radial_load: 45 kN, speed: 0}
