# The fit of a bush that is made to size. A standard bush has its maker's, and one on a full film that of the film.

- id: bush.turned-fit
  when:
    liner.family: [bronze, brass, cast_iron, babbitt, aluminium]
    regime: not fluid
  then:
    bush_bore_class: H8
    bush_shaft_class: f7
  because: A metal bush that runs in mixed friction is finished to H8 in its housing, for a shaft of f7.
  source: westermann; project-rule

- id: bush.standard-is-longer
  when:
    bush_fit.length_mm: "> radial.length_mm"
  then:
    note.bush: longer
  because: >-
    The standard bush is {bush_fit.length_mm} mm long. The figures are for the {radial.length_mm} mm that the load
    needs.
  source: project-rule
