# Перевірні розрахунки вала й осі. Змініть числа на свої та виконайте: epure build shaft-checks.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 3
  topic: Перевірні розрахунки вала та осі
  # student: Прізвище І. Б.
problems:
  - kind: shaft               # ступінчастий вал редуктора з косозубим колесом
    speed: 960 об/хв
    material: {ultimate: 780 МПа, yield: 540 МПа}
    overload: 2               # у скільки разів навантаження може короткочасно зрости
    fatigue: {cycle: pulsating, required: 2}
    critical_speed: true
    allow: {deflection: {module: 3 мм}, slope: ball bearing}
    shaft:
      - torque: 380 Н·м
      - {span: 80 мм, diameter: 38 мм}
      - {span: 40 мм, diameter: 45 мм}
      - {bearing: A, thrust: true}
      - {span: 30 мм, diameter: 45 мм}
      - {notch: fillet, radius: 2 мм, k_sigma: 1.8, k_tau: 1.5, k_size: 0.83}
      - {span: 50 мм, diameter: 52 мм}
      - {gear: balance, diameter: 200 мм, mass: 12 кг, mesh: 270°, helix_angle: 12°, axial: left}
      - {notch: keyway, k_sigma: 1.9, k_tau: 1.7, k_size: 0.8}    # розміри паза — за стандартом
      - {span: 60 мм, diameter: 52 мм}
      - {span: 30 мм, diameter: 45 мм}
      - bearing: B
  - kind: shaft               # без крутного моменту це вісь
    rotating: true
    material: {ultimate: 600 МПа}
    safety: 2
    shaft:
      - bearing: A
      - span: 0.25 м
      - force: 18 кН
      - {notch: press_fit, k_sigma: 2.1, k_size: 0.75}
      - span: 0.35 м
      - bearing: B
