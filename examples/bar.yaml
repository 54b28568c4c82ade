# Ступінчастий стрижень. Змініть числа на свої та виконайте: epure build bar.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Розрахунок стрижня на розтяг і стиск
  # student: Прізвище І. Б.
problems:
  - kind: bar
    material: {name: сталь, E: 200 ГПа}
    allow: {normal: 160 МПа}  # або окремо: {tension: …, compression: …}
    find: A                   # без find задані перерізи буде перевірено
    bar:                      # зліва направо; сила додатна праворуч
      - fixed: A
      - {span: 0.8 м, area: 2A}
      - force: -120 кН
      - {span: 0.6 м, area: 2A, distributed: 40 кН/м}
      - force: -20 кН
      - {span: 1 м, area: A}
      - force: 50 кН
