# Переміщення балки в літерах. Змініть числа на свої та виконайте: epure build beam-symbols.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 4
  topic: Переміщення балки змінного перерізу
  # student: Прізвище І. Б.
problems:
  - kind: beam
    symbols: {a: м, q: Н/м}   # результати будуть у частках qa, qa², qa⁴/EJ
    deflection_at: free_end
    beam:
      - fixed: A
      - {span: a, stiffness: 3}    # жорсткість цієї ділянки — 3EJ
      - force: 2q*a
      - load: q
      - span: a
