# The load that lubricate takes when none is given. These rules run only then.

- id: default.radial-load-for-lubrication
  when:
    bearing.type: not thrust-ball, thrust-cylindrical-roller, thrust-spherical-roller, thrust-needle-roller
  then:
    assumed_load.direction: radial
    assumed_load.share: 0.0667
  because: >-
    No load is given, so a radial load of a fifteenth of the dynamic rating is assumed, the most for which SKF's
    regreasing intervals hold unreduced. A heavier load needs grease sooner.
  source: SKF-2018; project-rule

- id: default.axial-load-for-lubrication
  when:
    bearing.type: [thrust-ball, thrust-cylindrical-roller, thrust-spherical-roller, thrust-needle-roller]
  then:
    assumed_load.direction: axial
    assumed_load.share: 0.0667
  because: >-
    No load is given, so an axial load of a fifteenth of the dynamic rating is assumed, the most for which SKF's
    regreasing intervals hold unreduced. A heavier load needs grease sooner.
  source: SKF-2018; project-rule

- id: assumed-load.proves-nothing
  then:
    assumed_load.unjudged: [life, static-safety]
  because: The load is not known. Give it to have this checked.
  source: project-rule

- id: assumed-load.fault-of-the-assumption
  then:
    assumed_load.lightest_share: 0.01
  because: A fault that is gone at a hundredth of the rating comes of the assumed load, and is only a caution.
  source: project-rule
