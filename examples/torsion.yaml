# Кручення вала зі шківами. Змініть числа на свої та виконайте: epure build torsion.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  ministry: Міністерство освіти і науки України
  university: Київський національний університет будівництва і архітектури
  department: Кафедра опору матеріалів
  number: 1
  topic: Розрахунок вала на кручення
  group: ПЦБ-21
  city: Київ
  # student: Прізвище І. Б.
  # gender: f                 # m — «Виконав», f — «Виконала»
  # supervisor: Прізвище І. Б.
problems:
  - kind: torsion
    speed: 430 об/хв
    material: Ст.30
    safety: 4.5               # або задайте допустиме напруження: allow: {shear: 40 МПа}
    allow: {twist_rate: 0.25 град/м}
    hollow_ratio: 0.8         # внутрішній діаметр кільця, поділений на зовнішній
    shaft:                    # усе, що є на валу, зліва направо
      - bearing: A
      - span: 0.3 м
      - pulley: 10 кВт        # потужність (кВт, к.с.) або момент (Н·м); знак задає напрямок
      - span: 0.2 м
      - pulley: 3 кВт
      - span: 0.3 м
      - pulley: balance       # момент цього шківа буде знайдено з рівноваги
      - span: 0.2 м
      - bearing: B
      - span: 0.3 м
      - pulley: 4 кВт
