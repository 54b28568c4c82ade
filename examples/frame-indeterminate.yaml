# Двічі статично невизначувана рама: метод сил, добір двотавра, переміщення вузла.
language: uk
problems:
  - kind: frame
    section: {shape: i_beam}            # без номера двотавр буде підібрано
    allow: {normal: 160 МПа}
    deflection_at: [C]
    redundants:                         # без цього поля зайві невідомі обере програма
      - {reaction: D, along: x}
      - {reaction: D, along: y}
    frame:
      - {node: A, x: 0 м, y: 0 м}
      - {node: B, x: 0 м, y: 4 м}
      - {node: C, x: 6 м, y: 4 м}
      - {node: D, x: 6 м, y: 1 м}
      - member: [A, B]
      - member: [B, C]
      - member: [C, D]
      - fixed: A
      - pin: D
      - {load: 10 кН/м, over: [B, C]}
      - {force: 12 кН, at: B, angle: 0°}
