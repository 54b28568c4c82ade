# A twice indeterminate frame by the force method, with its I-beam chosen and a node's displacement.
language: uk
problems:
  - kind: frame
    section: {shape: i_beam}            # with no number, the lightest that serves
    allow: {normal: 160 MPa}
    deflection_at: [C]
    redundants:                         # leave this out, and they are chosen for you
      - {reaction: D, along: x}
      - {reaction: D, along: y}
    frame:
      - {node: A, x: 0 m, y: 0 m}
      - {node: B, x: 0 m, y: 4 m}
      - {node: C, x: 6 m, y: 4 m}
      - {node: D, x: 6 m, y: 1 m}
      - member: [A, B]
      - member: [B, C]
      - member: [C, D]
      - fixed: A
      - pin: D
      - {load: 10 kN/m, over: [B, C]}
      - {force: 12 kN, at: B, angle: 0°}
