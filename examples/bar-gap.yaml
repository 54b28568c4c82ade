# Нагрітий стрижень із зазором. Змініть числа на свої та виконайте: epure build bar-gap.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Статично невизначуваний стрижень
  # student: Прізвище І. Б.
problems:
  - kind: bar
    heat: 30 °C               # зміна температури; ділянка може мати свою
    material: {name: сталь, E: 200 ГПа, expansion: 12.5·10^-6 1/°C}
    allow: {normal: 160 МПа}
    bar:
      - fixed: A
      - {span: 0.5 м, area: 12 см²}
      - force: 150 кН
      - {span: 0.3 м, area: 12 см²}
      - span: 0.4 м
        diameter: 30 мм
        material: {name: мідь, E: 100 ГПа, expansion: 16.5·10^-6 1/°C}
        allow: {normal: 80 МПа}
      - {fixed: D, gap: 0.5 мм}       # упор діє лише тоді, коли зазор закриється
