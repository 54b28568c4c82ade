# Нерозрізна балка методом сил; основна система — із шарнірами над опорами.
language: uk
problems:
  - kind: beam
    section: {shape: i_beam}
    allow: {normal: 160 МПа}
    deflection_at: [free_end]
    # redundants: [{reaction: B}, {moment: A}]    # якщо невідомі задає методичка
    beam:
      - fixed: A
      - load: 12 кН/м
      - span: 5 м
      - roller: B                       # із settlement: 5 мм опора осідає
      - span: 2 м
      - force: 30 кН
      - span: 2 м
      - roller: C
      - span: 1 м
      - force: 10 кН
