# Брус на трьох підвісках. Змініть числа на свої та виконайте: epure build rods-misfit.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Температурні й монтажні напруження
  # student: Прізвище І. Б.
problems:
  - kind: rods
    material: {name: сталь, E: 200 ГПа, expansion: 12.5·10^-6 1/°C}
    allow: {normal: 160 МПа}
    beam:
      - {rod: 1.5 м, diameter: 20 мм}
      - load: 20 кН/м         # діє на наступну ділянку
      - span: 1.5 м
      - {rod: 1 м, diameter: 16 мм, misfit: 0.3 мм}     # довший, ніж потрібно
      - span: 0.5 м
      - force: 40 кН
      - span: 0.5 м
      - {rod: 1.5 м, diameter: 20 мм, heat: 25 °C}
