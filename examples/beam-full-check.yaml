# Балка: повна перевірка міцності й порівняння перерізів. Змініть числа на свої та виконайте: epure build beam-full-check.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 3
  topic: Повна перевірка міцності балки
  # student: Прізвище І. Б.
problems:
  - kind: beam
    allow: {normal: 160 МПа, shear: 100 МПа}    # з shear перевіряються дотичні й головні напруження
    section: {shape: i_beam}
    compare:                                    # інші перерізи; b і d буде підібрано
      - {shape: rectangle, width: b, height: 2b}
      - {shape: circle, diameter: d}
    beam:
      - force: 30 кН
      - span: 1 м
      - pin: A
      - load: 20 кН/м
      - span: 4 м
      - roller: B
