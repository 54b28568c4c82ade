# A continuous beam by the force method, with hinges over its supports as the primary system.
language: uk
problems:
  - kind: beam
    section: {shape: i_beam}
    allow: {normal: 160 MPa}
    deflection_at: [free_end]
    # redundants: [{reaction: B}, {moment: A}]    # if the guide prescribes the unknowns
    beam:
      - fixed: A
      - load: 12 kN/m
      - span: 5 m
      - roller: B                       # with settlement: 5 mm, it sinks
      - span: 2 m
      - force: 30 kN
      - span: 2 m
      - roller: C
      - span: 1 m
      - force: 10 kN
