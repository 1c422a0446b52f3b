# The marks that are added to a designation. They are lists so that a mark such as 5 stays a text.

- id: precision.normal
  then:
    precision_class: [Normal]
  because: Normal precision, GOST's class 0, serves most machines, and cost rises with class.
  source: machine-elements-course

- id: precision.iso
  priority: 1
  when:
    duty.needs: precise
    bearing.system: not gost
  then:
    precision_class: [P5]
    order.precision: [P5]
    note.precision: seats
  because: >-
    Precise running calls for class P5. The fits shown are for Normal rings; confirm tighter seats with the
    maker.
  source: machine-elements-course; project-rule

- id: precision.gost
  priority: 1
  when:
    duty.needs: precise
    bearing.system: gost
  then:
    precision_class: [5]
    order.precision: [5]
    note.precision: seats
  because: >-
    Precise running calls for class 5. The fits shown are for class 0 rings; confirm tighter seats with the
    maker.
  source: machine-elements-course; project-rule

- id: precision.as-marked
  priority: 2
  when:
    bearing.precision: present
  then:
    precision_class: = bearing.precision
    order.precision: = bearing.precision
  because: The bearing is marked as class {bearing.precision}.
  source: project-rule

- id: order.clearance-advised
  when:
    clearance.group: not CN, normal
    clearance.operating_mean_um: present
    bearing.variant: not vibratory
  then:
    order.clearance: = clearance.group
  because: Clearance group {clearance.group} is not the normal one, so it is ordered by its mark.
  source: SKF-2018

- id: order.clearance-as-marked
  priority: 1
  when:
    bearing.clearance: present
  then:
    order.clearance: = bearing.clearance
  because: The bearing is marked with clearance {bearing.clearance}.
  source: project-rule

- id: order.unmarked-is-normal
  when:
    duty.designation: present
    bearing.clearance: absent
    clearance.group: not CN, normal
    clearance.operating_mean_um: present
  then:
    note.clearance: larger
  because: >-
    With no clearance mark it has normal clearance; with these fits group {clearance.group} is the better
    choice.
  source: SKF-2018; project-rule

- id: order.rings-to-stabilise
  when:
    running_temperature_C: "> highest_temperature_C"
  then:
    order.stabilise_C: = running_temperature_C
  because: The rings must be stabilised for {running_temperature_C} °C.
  source: SKF-2018

- id: order.rings-as-marked
  priority: 1
  when:
    bearing.stabilised_C: present
  then:
    order.stabilise_C: = bearing.stabilised_C
  because: The rings are marked as stabilised for {bearing.stabilised_C} °C.
  source: SKF-2018

- id: order.stabilised-otherwise
  when:
    order.stabilise_C: present
    order.stabilising: absent
  then:
    order.unknown_mark: stabilising
  because: No mark for rings stabilised for {order.stabilise_C} °C is known here.
  source: project-rule

- id: order.iso-to-150
  when:
    bearing.system: iso
    order.stabilise_C: (100..150]
  then:
    order.stabilising: [S0]
  because: S0 marks rings for service up to 150 °C.
  source: SKF-2018

- id: order.iso-to-200
  when:
    bearing.system: iso
    order.stabilise_C: (150..200]
  then:
    order.stabilising: [S1]
  because: S1 marks rings for service up to 200 °C.
  source: SKF-2018

- id: order.iso-to-250
  when:
    bearing.system: iso
    order.stabilise_C: (200..250]
  then:
    order.stabilising: [S2]
  because: S2 marks rings for service up to 250 °C.
  source: SKF-2018

- id: order.gost-to-160
  when:
    bearing.system: gost
    order.stabilise_C: (100..160]
  then:
    order.stabilising: [Т]
  because: Т marks rings for service up to 160 °C.
  source: gost-3189

- id: order.gost-to-180
  when:
    bearing.system: gost
    order.stabilise_C: (160..180]
  then:
    order.stabilising: [Т1]
  because: Т1 marks rings for service up to 180 °C.
  source: gost-3189

- id: order.gost-to-200
  when:
    bearing.system: gost
    order.stabilise_C: (180..200]
  then:
    order.stabilising: [Т2]
  because: Т2 marks rings for service up to 200 °C.
  source: gost-3189

- id: order.gost-to-250
  when:
    bearing.system: gost
    order.stabilise_C: (200..250]
  then:
    order.stabilising: [Т3]
  because: Т3 marks rings for service up to 250 °C.
  source: gost-3189

- id: order.back-to-back
  when:
    bearing.arrangement: back-to-back
  then:
    order.set: [DB]
  because: DB marks a back-to-back pair, matched by the maker.
  source: SKF-2018

- id: order.face-to-face
  when:
    bearing.arrangement: face-to-face
  then:
    order.set: [DF]
  because: DF marks a face-to-face pair, matched by the maker.
  source: SKF-2018

- id: order.tandem
  when:
    bearing.arrangement: tandem
  then:
    order.set: [DT]
  because: DT marks a tandem pair, matched by the maker.
  source: SKF-2018
