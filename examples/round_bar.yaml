# Короткі задачі про круглий стрижень. Змініть числа на свої та виконайте: epure build round_bar.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Кручення круглих стрижнів
  # student: Прізвище І. Б.
problems:
  # У known і find можна вживати: power, speed, torque, diameter, inner, ratio, mean_diameter,
  # thickness, length, G, shear, twist, twist_rate.
  - kind: round_bar
    known: {diameter: 120 мм, inner: 80 мм, length: 3 м, twist: 1.5°, speed: 300 об/хв, G: 80 ГПа}
    find: [power, shear]
  - kind: round_bar
    known: {power: 40 кВт, speed: 200 об/хв, shear: 45 МПа}
    find: [diameter]
  - kind: round_bar
    known: {torque: 5 кН·м, mean_diameter: 120 мм, shear: 60 МПа}
    find: [thickness]
