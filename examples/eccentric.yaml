# Позацентровий стиск чавунного стрижня. Змініть числа на свої та виконайте: epure build eccentric.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  topic: Позацентровий стиск стрижня
  # student: Прізвище І. Б.
problems:
  - kind: eccentric
    section:
      shape: parts
      parts:                  # x — праворуч, y — вгору; left і base — лівий і нижній краї частини
        - {shape: rectangle, width: 12 см, height: 4 см, left: -6 см, base: 0}
        - {shape: rectangle, width: 6 см, height: 8 см, left: -3 см, base: 4 см}
    force: F                  # стиск додатний; задайте число й приберіть find, щоб перевірити міцність
    at: {x: 3 см, y: 8 см}    # точка прикладання сили, у тих самих осях
    allow: {tension: 30 МПа, compression: 120 МПа}
    find: F
