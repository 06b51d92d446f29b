# The one hub of a flywheel coupling, bored to d1 for the driven shaft.
format: 1
include: [ruvjax/hub]

rules:
  - id: driven-shaft
    topic: bore
    require: d1 == load_shaft
    message: The hub is bored to Ø{d1}, but the driven shaft is Ø{load_shaft}.
    source: The duty
