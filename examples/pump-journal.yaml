# The journal bearing of a large pump, designed for a full oil film: bearing-advisor plain examples/pump-journal.yaml
radial_load: 8 kN
speed: 1480 rpm
diameter: 80 mm
