# The alarms of a trend. A limit is alarm_at.QUANTITY.ALARM_FORM, where the form is times (the baseline), rise (over
# the baseline) or level (fixed).

- id: trend.rms
  when:
    trend.quantities: rms
  then:
    alarm_at.rms.warn_times: 1.25
    alarm_at.rms.replace_times: 2
    alarm_at.rms.stop_times: 4
  because: The limits are 1.25 times the baseline to warn, twice to replace and four times to stop.
  source: trend-guides; project-rule

- id: trend.peak
  when:
    trend.quantities: peak
  then:
    alarm_at.peak.warn_times: 1.5
    alarm_at.peak.replace_times: 3
    alarm_at.peak.stop_times: 6
  because: Peaks scatter, so the limits are 1.5 times the baseline to warn, three times to replace and six to stop.
  source: project-rule

- id: trend.kurtosis
  when:
    trend.quantities: kurtosis
  then:
    alarm_at.kurtosis.warn_level: 4
  because: Plain noise has a kurtosis of 3, and 4 shows impacts. It only warns, as it falls again when damage spreads.
  source: project-rule

- id: trend.temperature
  when:
    trend.quantities: temperature
  then:
    alarm_at.temperature.warn_rise: 15
    alarm_at.temperature.warn_level: 90
    alarm_at.temperature.stop_rise: 40
  because: It warns at 15 K over the baseline or at 90 °C, and stops the machine at 40 K over the baseline.
  source: project-rule

# Velocity warns at a quarter of the B/C limit over the baseline, and at no more than 1.25 times that limit.

- id: default.trend-velocity
  when:
    trend.quantities: velocity
    duty.machine_size: not large
    duty.foundation: not flexible
  then:
    alarm_at.velocity.warn_rise: 0.7
    alarm_at.velocity.warn_level: 3.5
    alarm_at.velocity.stop_level: 4.5
  because: >-
    Velocity has the strictest zones, those of a medium machine on a rigid foundation: it warns at 0.7 mm/s
    over the baseline or at 3.5 mm/s, and stops the machine at 4.5 mm/s, where zone D begins.
  source: trend-guides; iso-20816; project-rule

- id: trend.velocity-large-rigid
  when:
    trend.quantities: velocity
    duty.machine_size: large
    duty.foundation: not flexible
  then:
    alarm_at.velocity.warn_rise: 1.125
    alarm_at.velocity.warn_level: 5.625
    alarm_at.velocity.stop_level: 7.1
  because: >-
    On a large machine with a rigid foundation it warns at 1.125 mm/s
    over the baseline or at 5.625 mm/s, and stops the machine at 7.1 mm/s, where zone D begins.
  source: trend-guides; iso-20816; project-rule

- id: trend.velocity-medium-flexible
  when:
    trend.quantities: velocity
    duty.machine_size: not large
    duty.foundation: flexible
  then:
    alarm_at.velocity.warn_rise: 1.125
    alarm_at.velocity.warn_level: 5.625
    alarm_at.velocity.stop_level: 7.1
  because: >-
    On a medium machine with a flexible foundation it warns at 1.125 mm/s
    over the baseline or at 5.625 mm/s, and stops the machine at 7.1 mm/s, where zone D begins.
  source: trend-guides; iso-20816; project-rule

- id: trend.velocity-large-flexible
  when:
    trend.quantities: velocity
    duty.machine_size: large
    duty.foundation: flexible
  then:
    alarm_at.velocity.warn_rise: 1.775
    alarm_at.velocity.warn_level: 8.875
    alarm_at.velocity.stop_level: 11
  because: >-
    On a large machine with a flexible foundation it warns at 1.775 mm/s
    over the baseline or at 8.875 mm/s, and stops the machine at 11 mm/s, where zone D begins.
  source: trend-guides; iso-20816; project-rule

- id: trend.no-alarm
  when:
    alarms.state: none
  then:
    trend_action: keep-measuring
  because: No alarm is raised, which does not prove the bearing sound. Keep measuring.
  source: project-rule

- id: trend.warn
  when:
    alarms.state: warn
  then:
    trend_action: look
  because: Measure more often, see to the lubricant, take a recording for vibration, and have a spare at hand.
  source: project-rule

- id: trend.replace
  when:
    alarms.state: replace
  then:
    trend_action: replace
  because: Replace the bearing at the first chance, even if the readings have fallen back, and keep it for diagnose.
  source: project-rule

- id: trend.stop
  when:
    alarms.state: stop
  then:
    trend_action: stop
  because: Stop the machine, and find the cause before it runs again.
  source: project-rule

- id: trend.unconfirmed
  when:
    alarms.unconfirmed: present
  then:
    trend_recheck: now
  because: >-
    The latest reading is at the {alarms.unconfirmed} limit or over it, with too few in a row to raise that alarm.
    Measure again now, and if it reads so again, act on that alarm; do not wait for the next round.
  source: project-rule

- id: trend.fallen-silent
  when:
    trend.latest_to_baseline: "< 0.25"
  then:
    note.fallen-silent: check
  because: >-
    The latest vibration is only {trend.latest_to_baseline} of its baseline. If the machine was running, look at
    the sensor and its cable, as a dead one raises no alarm.
  source: project-rule

- id: trend.no-baseline
  when:
    trend.without_baseline: present
  then:
    note.no-baseline: few
  because: There are too few readings of {trend.without_baseline} for a baseline, so a rise there goes unseen.
  source: project-rule

- id: trend.repeated-failure
  when:
    trend.failures: ">= 2"
  then:
    note.repeated-failure: cause
  because: >-
    This position has {trend.failures} failures on record. A new bearing alone is unlikely to last, so look for
    the cause in the machine.
  source: project-rule

- id: default.trend-baseline
  when:
    trend.quantities: present
  then:
    trend_baseline: sound
  because: >-
    The bearing was sound during the baseline, and all readings are from one point at one speed and load. No
    remaining life is forecast.
  source: trend-guides; project-rule
