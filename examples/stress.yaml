# Плоский напружений стан у точці. Змініть числа на свої та виконайте: epure build stress.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 2
  topic: Дослідження напруженого стану в точці
  # student: Прізвище І. Б.
problems:
  - kind: stress
    sigma_x: 90 МПа           # розтяг додатний
    sigma_y: -30 МПа
    tau_xy: 45 МПа            # додатне, якщо на правій грані напрямлене вгору
    angle: -30°               # повернутий елемент; додатний кут — проти годинникової стрілки
    material: {E: 200 ГПа, poisson: 0.3}   # без матеріалу деформації не обчислюються
    allow: {normal: 160 МПа}  # для крихкого матеріалу: {tension: 40 МПа, compression: 120 МПа}
    # theory: III             # I, II, III, IV або mohr
