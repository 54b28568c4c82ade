# Стрижень із власною вагою. Змініть числа на свої та виконайте: epure build bar-own-weight.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Розрахунок стрижня з урахуванням власної ваги
  # student: Прізвище І. Б.
problems:
  - kind: bar
    own_weight: true          # стрижень вертикальний, список іде згори вниз
    material: {name: бетон, E: 25 ГПа, density: 2400 кг/м³}
    allow: {tension: 1 МПа, compression: 6 МПа}
    bar:
      - force: 300 кН         # додатна вниз
      - {span: 3 м, section: {shape: rectangle, width: 250 мм, height: 250 мм}}
      - force: 450 кН
      - {span: 4 м, section: {shape: rectangle, width: 400 мм, height: 400 мм}}
      - fixed: C
