# One end of the drive drum of a belt conveyor in a grain store. The duty is loaded, empty, and pulled tight at rest.
# The answer is marginal, as the pull at rest needs a plummer block whose base is fully supported.
machine: conveyor-pulley
bore: 60 mm
duty: conveyor-drum.csv
