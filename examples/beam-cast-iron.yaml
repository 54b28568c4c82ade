# Чавунна балка таврового перерізу. Змініть числа на свої та виконайте: epure build beam-cast-iron.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 3
  topic: Розрахунок балки з крихкого матеріалу
  # student: Прізвище І. Б.
problems:
  - kind: beam
    allow: {tension: 40 МПа, compression: 120 МПа}    # окремо на розтяг і на стиск
    find: t
    section:
      shape: parts                                    # base — висота нижнього краю частини
      parts:
        - {shape: rectangle, width: 6t, height: t, base: 0}
        - {shape: rectangle, width: t, height: 7t, base: t}
    beam:
      - pin: A
      - span: 1.2 м
      - force: 24 кН
      - span: 1.2 м
      - roller: B
      - span: 0.6 м
      - force: 8 кН
