# Жорсткий брус на стрижнях. Змініть числа на свої та виконайте: epure build rods.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Розрахунок статично невизначуваної стрижневої системи
  # student: Прізвище І. Б.
problems:
  - kind: rods
    material: {name: сталь, E: 200 ГПа, yield: 240 МПа}     # з yield буде й граничне навантаження
    safety: 1.5               # або allow: {normal: 160 МПа}
    find: F                   # шукати можна й площу: area: 2A, find: A
    beam:                     # зліва направо; сила додатна вниз
      - pin: A
      - span: 1.2 м
      - {rod: 1 м, area: 4 см², angle: 90°}       # 0° праворуч, 90° униз, 270° угору (типово)
      - span: 1.4 м
      - {rod: 1.6 м, area: 6 см², angle: 225°}
      - span: 0.8 м
      - force: F
