# Розрахунок за власними формулами. Змініть числа на свої та виконайте: epure build worksheet.yaml
language: uk                  # uk або ru
style: knuba                  # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Втулкова муфта
  # student: Прізвище І. Б.
problems:
  - kind: worksheet
    heading: Втулкова муфта, рівноміцна з валом
    statement: Два вали з’єднано втулкою з того самого матеріалу. Знайти її зовнішній діаметр, за якого втулка й вал однаково міцні.
    given: {d: 50 мм, tau_adm: 45 МПа}
    steps:                    # text, step, let, solve і check у будь-якому порядку
      - text: Полярний момент опору вала та найбільший момент, який він передає
      - {let: W_p = pi*d^3/16, unit: см^3}
      - {let: T = tau_adm*W_p, unit: кН·м}
      - text: Втулка повинна мати такий самий момент опору
      - {solve: pi*D^3/16*(1 - (d/D)^4) = W_p, for: D, between: [d, 3d], unit: мм}
      - check: D <= 1.5d
