usual:
  motor:
    ask: advise
    given: {machine: electric-motor, rpm: 500, required_life: 10000, bore: 40}

cases:
  # At an angle of 1° neither the deep groove nor the cylindrical bearings of a motor will do.
  - rule: choice.unusual
    usual: motor
    given: {fr: 2kN, misalignment: $}
    fires_at: [1]
    silent_at: [0]
    matches: {reasons: [unusual there]}
