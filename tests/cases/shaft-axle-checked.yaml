# A force in the middle of a simple span: M = Fl/4 = 1 kN·m, and σ = 32M/(πd³).
problems:
  - kind: shaft
    allow: {normal: 70 MPa}
    shaft:
      - bearing: A
      - {span: 0.5 m, diameter: 50 mm}
      - force: 4 kN
      - {span: 0.5 m, diameter: 50 mm}
      - bearing: B
