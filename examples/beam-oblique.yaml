# Косий згин прогону на схилі даху. Змініть числа на свої та виконайте: epure build beam-oblique.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 3
  topic: Косий згин
  # student: Прізвище І. Б.
problems:
  - kind: beam
    allow: {normal: 160 МПа, deflection: 20 мм}
    section: {shape: channel}                   # без номера швелер буде підібрано
    tilt: 15°                                   # поворот перерізу проти годинникової стрілки
    beam:
      - pin: A
      - load: 2.5 кН/м
      - span: 4 м
      - roller: B
