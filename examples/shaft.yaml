# Вал на згин із крученням. Змініть числа на свої та виконайте: epure build shaft.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 2
  topic: Розрахунок вала на кручення зі згином
  # student: Прізвище І. Б.
problems:
  - kind: shaft
    speed: 280 об/хв
    material: Ст.45
    safety: 2.4               # або задайте допустиме напруження: allow: {normal: 80 МПа}
    theory: IV                # III, IV або mohr
    allow: {twist_rate: 0.25 град/м}
    hollow_ratio: 0.7         # приберіть, якщо кільцевий вал не потрібен
    shaft:                    # зліва направо; кут 0° — горизонталь, 90° — униз
      - bearing: A
      - span: 0.3 м
      - {pulley: 8 кВт, diameter: 0.6 м, weight: 1 кН, angle: 45°}    # angle — куди тягне пас
      - span: 0.4 м
      - {gear: 5 кВт, diameter: 0.2 м, mesh: 270°}                    # mesh — де друге колесо
      - span: 0.3 м
      - bearing: B
      - span: 0.2 м
      - {pulley: balance, diameter: 0.4 м, weight: 0.4 кН, angle: 200°}
