# A truss, joint by joint, with the diameter of its rods and the displacement of a joint.
language: uk
problems:
  - kind: frame
    section: {shape: circle, diameter: d}   # serves each rod that has no area or diameter
    find: d
    allow: {tension: 160 MPa, compression: 100 MPa}
    deflection_at: [B]
    frame:
      - {node: A, x: 0 m, y: 0 m}
      - {node: B, x: 4 m, y: 0 m}
      - {node: C, x: 8 m, y: 0 m}
      - {node: D, x: 2 m, y: 1.5 m}
      - {node: E, x: 6 m, y: 1.5 m}
      - rod: [A, B]
      - rod: [B, C]
      - rod: [A, D]
      - rod: [D, B]
      - rod: [B, E]
      - rod: [E, C]
      - rod: [D, E]
      - pin: A
      - roller: C
      - {force: 30 kN, at: B}
      - {force: 18 kN, at: D}
      - {force: 12 kN, at: E, angle: 0°}
