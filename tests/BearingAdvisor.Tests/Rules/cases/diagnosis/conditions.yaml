usual:
  signs:
    ask: diagnose

# A hallmark is worth 4.
cases:
  - rule: condition.unbalance
    usual: signs
    given: {observations: [rotor-deposits]}
    figures:
      results.conditions[unbalance].score: 4

  - rule: condition.misalignment
    usual: signs
    given: {observations: [coupling-debris]}
    figures:
      results.conditions[misalignment].score: 4

  - rule: condition.looseness
    usual: signs
    given: {observations: [movement-at-foot]}
    figures:
      results.conditions[looseness].score: 4

  - rule: condition.soft-foot
    usual: signs
    given: {observations: [foot-changes-vibration]}
    figures:
      results.conditions[soft-foot].score: 4

  - rule: condition.resonance
    usual: signs
    given: {observations: [vibration-at-one-speed]}
    figures:
      results.conditions[resonance].score: 4

  - rule: condition.belt-tension
    usual: signs
    given: {observations: [belt-tight]}
    figures:
      results.conditions[belt-tension].score: 4

  - rule: condition.over-greasing
    usual: signs
    given: {observations: [lubricant-excess]}
    figures:
      results.conditions[over-greasing].score: 4

  - rule: condition.under-lubrication
    usual: signs
    given: {observations: [quieter-after-greasing]}
    figures:
      results.conditions[under-lubrication].score: 4

  - rule: condition.incompatible-grease
    usual: signs
    given: {observations: [grease-changed]}
    figures:
      results.conditions[incompatible-grease].score: 4

  - rule: condition.wrong-bearing
    usual: signs
    given: {observations: [part-differs]}
    figures:
      results.conditions[wrong-bearing].score: 4

  - rule: condition.thermal-bow
    usual: signs
    given: {observations: [vibration-drifts-with-heat]}
    figures:
      results.conditions[thermal-bow].score: 4

  - rule: weigh.hot-after-greasing
    usual: signs
    given: {observations: [just-regreased, hot]}
    figures:
      results.conditions[over-greasing].for[weigh.hot-after-greasing].points: 2
