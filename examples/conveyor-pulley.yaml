# The head pulley of a quarry's belt conveyor: 630 mm across, at a belt speed of 2 m/s. Each end carries half of the
# belt's tensions and of the pulley's weight.
machine: conveyor-pulley
traits: [heavy-dirt]
speed: 60 rpm
bore: 100 mm
span: 1600 mm
a: {radial_load: 55 kN}
b: {radial_load: 50 kN}
locating: a   # the gear unit hangs on this end
