# A determinate frame: its reactions, the epures of N, Q and M, and the displacement of a node.
language: uk
problems:
  - kind: frame
    deflection_at: [E]                  # with no section, in multiples of 1/EJ
    frame:
      - {node: A, x: 0 m, y: 0 m}       # x is to the right, y up
      - {node: B, x: 0 m, y: 4 m}
      - {node: C, x: 5 m, y: 4 m}
      - {node: D, x: 5 m, y: 1 m}
      - {node: E, x: 7 m, y: 4 m}
      - member: [A, B]                  # members are rigidly joined, unless a node has a hinge
      - {member: [B, C], stiffness: 2}  # a multiple of EJ
      - member: [C, D]
      - member: [C, E]
      - pin: A                          # also fixed, and hinge
      - roller: D
      - {load: 12 kN/m, over: [B, C]}
      - {force: 10 kN, at: B, angle: 0°}  # 0° is to the right; 90°, the default, is down
      - {force: 8 kN, at: E}
      - {moment: 15 kN*m, at: D}        # clockwise
