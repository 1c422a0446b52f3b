usual:
  signs:
    ask: diagnose
  recording:
    ask: vibration
    given: {rpm: 1000}

cases:
  # ISO 20816-3, group 1, rigid.
  - rule: zone.b
    usual: signs
    given: {machine_size: large, vibration_velocity: $}
    fires_at: [2.31]
    silent_at: [2.3]
    expect:
      results.zone: B

  - rule: zone.c
    usual: signs
    given: {machine_size: large, vibration_velocity: $}
    fires_at: [4.51]
    silent_at: [4.5]
    expect:
      results.zone: C

  - rule: zone.d
    usual: signs
    given: {machine_size: large, vibration_velocity: $}
    fires_at: [7.11]
    silent_at: [7.1]
    expect:
      results.zone: D

  # ISO 20816-3, group 2, flexible.
  - rule: zone.b
    usual: signs
    given: {foundation: flexible, vibration_velocity: $}
    fires_at: [2.31]
    silent_at: [2.3]
    expect:
      results.zone: B

  - rule: zone.c
    usual: signs
    given: {foundation: flexible, vibration_velocity: $}
    fires_at: [4.51]
    silent_at: [4.5]
    expect:
      results.zone: C

  - rule: zone.d
    usual: signs
    given: {foundation: flexible, vibration_velocity: $}
    fires_at: [7.11]
    silent_at: [7.1]
    expect:
      results.zone: D

  # ISO 20816-3, group 1, flexible.
  - rule: zone.b
    usual: signs
    given: {machine_size: large, foundation: flexible, vibration_velocity: $}
    fires_at: [3.51]
    silent_at: [3.5]
    expect:
      results.zone: B

  - rule: zone.c
    usual: signs
    given: {machine_size: large, foundation: flexible, vibration_velocity: $}
    fires_at: [7.11]
    silent_at: [7.1]
    expect:
      results.zone: C

  - rule: zone.d
    usual: signs
    given: {machine_size: large, foundation: flexible, vibration_velocity: $}
    fires_at: [11.01]
    silent_at: [11]
    expect:
      results.zone: D

  # "measured" stands for a recording, and gives the figures that its analysis would find.
  - rule: fault.steady-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_mains: 0.1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [5]
    silent_at: [4.99]

  - rule: fault.steady-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 9, off_mains: 0.1, depth: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.12]
    silent_at: [0.119]
    expect:
      results.fault: outer-race

  - rule: fault.shallow-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 9, off_mains: 0.1, depth: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.119]
    silent_at: [0.12]
    expect:
      results.fault: none

  - rule: fault.line-of-the-shaft
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 9, off_mains: 0.1, depth: 1, shaft_siblings: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.5]
    silent_at: [0.49]
    expect:
      results.fault: none

  - rule: fault.line-of-the-mains
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 9, depth: 1, off_mains: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.00199]
    silent_at: [0.002]
    expect:
      results.fault: none

  # A stronger line that is explained away does not hide a true one.
  - rule: fault.steady-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 20, depth: 1, off_mains: 0}
          - {fault: inner-race, strength: $, off_mains: 0.1, depth: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [5]
    silent_at: [4.99]
    expect:
      results.fault: inner-race

  - rule: fault.echo
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        element_echo: $
        echo_between: -1
        kurtosis: 9
    fires_at: [5]
    silent_at: [4.99]
    expect:
      results.fault: rolling-element

  - rule: fault.echo
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        element_echo: 9
        echo_between: $
        kurtosis: 9
    fires_at: [-0.01]
    silent_at: [0]

  - rule: fault.echo
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        element_echo: 9
        echo_between: -1
        kurtosis: $
    fires_at: [5]
    silent_at: [4.99]

  # Knocks that belong to the shaft or the mains echo too.
  - rule: fault.echo
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 9, off_mains: 0.1, depth: 0.05, shaft_siblings: $}
          - {fault: cage, strength: 1}
        element_echo: 9
        echo_between: -1
        kurtosis: 9
    fires_at: [0.49]
    silent_at: [0.5]

  - rule: fault.echo
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 9, depth: 0.05, off_mains: $}
          - {fault: cage, strength: 1}
        element_echo: 9
        echo_between: -1
        kurtosis: 9
    fires_at: [0.002]
    silent_at: [0.00199]

  - rule: fault.cage
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: $}
    fires_at: [5]
    silent_at: [4.99]
    expect:
      results.fault: none

  - rule: fault.weak-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_mains: 0.1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [3, 4.99]
    silent_at: [2.99, 5]

  - rule: fault.second-line
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_mains: 0.1}
          - {fault: inner-race, strength: 4}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [5, 5.99]
    silent_at: [4.99, 6]

  - rule: fault.near-shaft-harmonic
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_shaft_harmonic: 0.01}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [3]
    silent_at: [2.99]

  - rule: fault.near-shaft-harmonic
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 6, off_shaft_harmonic: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.0199]
    silent_at: [0.02]

  - rule: fault.near-mains
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_mains: 0.004}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [3]
    silent_at: [2.99]

  - rule: fault.near-mains
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 6, off_mains: $}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
    fires_at: [0.00499]
    silent_at: [0.005]

  - rule: fault.cage-not-outer-race
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: $, off_mains: 0.1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 8}
    fires_at: [5, 7.99]
    silent_at: [4.99, 8]

  - rule: fault.element-with-cage
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 4}
          - {fault: cage, strength: $}
    fires_at: [5]
    silent_at: [4.99]
    expect:
      results.fault: none

  - rule: fault.element-with-cage
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: $}
          - {fault: cage, strength: 6}
    fires_at: [3]
    silent_at: [2.99]

  - rule: fault.bursts
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        burst_strength: $
        burst_to_usual: 9
        burst_to_races: 9
    fires_at: [3]
    silent_at: [2.99]
    expect:
      results.fault: none

  - rule: fault.bursts
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        burst_strength: 9
        burst_to_usual: $
        burst_to_races: 9
    fires_at: [2]
    silent_at: [1.99]

  - rule: fault.bursts
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        burst_strength: 9
        burst_to_usual: 9
        burst_to_races: $
    fires_at: [1.5]
    silent_at: [1.49]

  # The inner race knocks 5·(1 + Dw/50) times a turn, which is 0.5 % above 6 at Dw = 10.302 mm.
  - rule: fault.hidden-by-shaft
    usual: recording
    given: {rolling_elements: 10, pitch_diameter: 50, element_diameter: $}
    fires_at: [10.3]
    silent_at: [10.31]

  - rule: signal.clipped
    usual: recording
    given: {measured: {clipped_share: $}}
    fires_at: [0.00101]
    silent_at: [0.001]

  - rule: signal.other-channels
    usual: recording
    given: {measured: {channels: $}}
    fires_at: [2]
    silent_at: [1]

  - rule: signal.unexplained-impacts
    usual: recording
    given:
      measured:
        lines:
          - {fault: outer-race, strength: 1}
          - {fault: inner-race, strength: 1}
          - {fault: rolling-element, strength: 1}
          - {fault: cage, strength: 1}
        kurtosis: $
    fires_at: [5.01]
    silent_at: [5]

  - rule: signal.standing-still
    usual: recording
    given: {measured: {rms_g: $}}
    fires_at: [0.00299]
    silent_at: [0.003]

  - rule: machine.once-per-turn
    usual: recording
    given: {measured: {velocity_mm_s: 3, once_per_turn_share: $}}
    fires_at: [0.71]
    silent_at: [0.7]

  - rule: machine.once-per-turn
    usual: recording
    given: {measured: {velocity_mm_s: $, once_per_turn_share: 0.9}}
    fires_at: [1.41]
    silent_at: [1.4]

  - rule: machine.twice-per-turn
    usual: recording
    given: {measured: {velocity_mm_s: 3, twice_per_turn_share: $}}
    fires_at: [0.41]
    silent_at: [0.4]

  - rule: machine.twice-per-turn
    usual: recording
    given: {measured: {velocity_mm_s: $, twice_per_turn_share: 0.9}}
    fires_at: [1.41]
    silent_at: [1.4]

  - rule: machine.many-harmonics
    usual: recording
    given: {measured: {velocity_mm_s: 3, higher_harmonics_share: $}}
    fires_at: [0.26]
    silent_at: [0.25]

  - rule: machine.many-harmonics
    usual: recording
    given: {measured: {velocity_mm_s: $, higher_harmonics_share: 0.9}}
    fires_at: [1.41]
    silent_at: [1.4]

  - rule: signal.too-quiet
    usual: recording
    given: {measured: {velocity_mm_s: $}}
    fires_at: [0.0049]
    silent_at: [0.005]

  - rule: zone.b
    usual: signs
    given: {vibration_velocity: $}
    fires_at: [1.41]
    silent_at: [1.4]

  - rule: zone.c
    usual: signs
    given: {vibration_velocity: $}
    fires_at: [2.81]
    silent_at: [2.8]

  - rule: zone.d
    usual: signs
    given: {vibration_velocity: $}
    fires_at: [4.51]
    silent_at: [4.5]
