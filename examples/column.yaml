# Стійкість стиснутого стрижня. Змініть числа на свої та виконайте: epure build column.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 6
  topic: Розрахунок стрижня на стійкість
  # student: Прізвище І. Б.
problems:
  - kind: column
    force: 500 кН
    length: 2.6 м
    ends: fixed_pinned        # fixed_free, pinned_pinned, fixed_pinned, fixed_fixed; у двох площинах: {x: …, y: …}
    material: Ст.3            # Ст.5, Ст.3, чавун або деревина
    allow: {normal: 160 МПа}
    find: a                   # без find заданий переріз буде перевірено
    section:
      shape: parts
      parts:
        - {shape: rectangle, width: 2a, height: 3a}
        - {shape: circle, diameter: 1.2a, hole: true}
