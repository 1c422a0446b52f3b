# Machine tools in general. There are kinds of their own for fast spindles and ball screws.

- id: machine-tool.spindles
  when:
    duty.machine: machine-tool
    duty.needs: not precise
  then:
    danger.precision: spindle
  because: >-
    This is for an ordinary shaft of a machine tool. For a spindle give needs precise, or machine motor-spindle.
  source: project-rule
