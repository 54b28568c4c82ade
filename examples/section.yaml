# Геометричні характеристики складеного перерізу. Змініть числа на свої та виконайте: epure build section.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  topic: Геометричні характеристики плоского перерізу
  # student: Прізвище І. Б.
problems:
  - kind: section
    section:
      shape: parts
      parts:                  # x — праворуч, y — вгору; left і base — лівий і нижній краї частини
        - {shape: rectangle, width: 20 мм, height: 240 мм, left: 0, base: 0}
        - {shape: channel, number: 18, left: 20 мм, base: 0}
        # mirror міняє ліву сторону з правою, turn повертає проти годинникової стрілки
        - {shape: angle, number: 100x63x8, mirror: true, turn: 90°, left: -100 мм, base: 177 мм}
