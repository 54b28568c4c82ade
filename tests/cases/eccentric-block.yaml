# A closed form: F/A = 8.333 MPa, times 1 ± 6·3/12 ± 6·2/20. The intercepts are −i²/e.
problems:
  - kind: eccentric
    section: {shape: rectangle, width: 12 cm, height: 20 cm}
    force: 200 kN
    at: {x: 3 cm, y: -2 cm}
    allow: {tension: 10 MPa, compression: 40 MPa}
