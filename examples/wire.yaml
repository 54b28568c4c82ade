# Провід повітряної лінії. Змініть числа на свої та виконайте: epure build wire.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Розрахунок проводу повітряної лінії
  # student: Прізвище І. Б.
problems:
  - kind: wire
    span: 130 м
    area: 117 мм²
    diameter: 14 мм
    weight: 3.21 Н/м          # вага одного метра
    material: {name: алюміній, E: 70 ГПа, expansion: 20·10^-6 1/°C}
    allow: {normal: 64 МПа}
    clearance: 6 м            # найменша відстань до землі
    ice: {thickness: 13 мм, wind: 170 Па}       # лід: 9 кН/м³ при −5 °C, якщо не задано інше
    temperature: {install: 15 °C, min: -27 °C, max: 43 °C}
