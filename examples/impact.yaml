# Удар по балці. Змініть числа на свої та виконайте: epure build impact.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 7
  topic: Розрахунок балки на удар
  # student: Прізвище І. Б.
problems:
  - kind: impact
    section: {shape: i_beam, number: 24}
    beam:
      - pin: A
      - span: 1 м
      - {drop: 800 Н, height: 8 см}             # вага або маса вантажу й висота падіння
      - span: 1.6 м
      - {roller: B, compliance: 25 мм/кН}       # без compliance опора жорстка
