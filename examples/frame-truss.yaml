# Ферма: вирізання вузлів, діаметр стрижнів, переміщення вузла.
language: uk
problems:
  - kind: frame
    section: {shape: circle, diameter: d}   # для стрижнів без власних area чи diameter
    find: d
    allow: {tension: 160 МПа, compression: 100 МПа}
    deflection_at: [B]
    frame:
      - {node: A, x: 0 м, y: 0 м}
      - {node: B, x: 4 м, y: 0 м}
      - {node: C, x: 8 м, y: 0 м}
      - {node: D, x: 2 м, y: 1.5 м}
      - {node: E, x: 6 м, y: 1.5 м}
      - rod: [A, B]
      - rod: [B, C]
      - rod: [A, D]
      - rod: [D, B]
      - rod: [B, E]
      - rod: [E, C]
      - rod: [D, E]
      - pin: A
      - roller: C
      - {force: 30 кН, at: B}
      - {force: 18 кН, at: D}
      - {force: 12 кН, at: E, angle: 0°}
