# A conveyor's drive drum in separate housings: loaded, empty, and pulled tight at rest.
bore: 60 mm
machine: conveyor
misalignment: 0.5 deg
environment: [dust]
duty: conveyor-drum.csv
