# Балка: епюри, добір двотавра, прогин. Змініть числа на свої та виконайте: epure build beam.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 3
  topic: Розрахунок балки на згин
  # student: Прізвище І. Б.
problems:
  - kind: beam
    allow: {normal: 160 МПа}
    section: {shape: i_beam}  # без номера двотавр буде підібрано
    deflection_at: free_end   # або відстані від лівого кінця: [2 м, 5 м]
    show: {elastic_line: yes} # також пружна лінія та найбільший прогин
    beam:                     # зліва направо; сили додатні вниз, моменти — за годинниковою стрілкою
      - pin: A
      - load: 12 кН/м         # діє на наступну ділянку; [0, 12 кН/м] — трикутне
      - span: 3 м
      - moment: 8 кН·м
      - span: 1.5 м
      - roller: B             # є також fixed (защемлення) і hinge (шарнір)
      - span: 1.2 м
      - force: 10 кН
