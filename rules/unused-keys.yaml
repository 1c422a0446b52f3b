# Keys that a consultation accepts and that have no bearing on some of its answers. The answer names those that were
# given, with the reason.

- id: unused.plain-keys
  when:
    answered.plain: absent
  then:
    unused.plain: [liner_name, liner]
  because: No plain bearing is worked out here.
  source: project-rule
