# Механізм контактора. Змініть числа на свої та виконайте: epure build contactor.yaml
language: uk                  # uk або ru
style: eskd                   # knuba або eskd
title:                        # чого тут немає, те друкується лінією для заповнення від руки
  number: 1
  topic: Аналіз механізму контактора
  # student: Прізвище І. Б.
problems:
  - kind: contactor
    slots: 5                  # пазів у хресті
    crank: 48 мм              # OA
    rod: 340 мм               # AB
    centres: 130 мм           # OC
    pin_angle: 70°            # γ, кут між OD і OA
    position: 15°             # θ, на скільки повернувся хрест
    crank_speed: 11 рад/с
    crank_acceleration: 20 рад/с²
    # Далі — динаміка. Приберіть ці рядки, якщо потрібна лише кінематика.
    dynamic_speed: 10 рад/с
    resistance: 22 Н·м
    spring: {force: 1900 Н, stiffness: 6 Н/мм}
    inertia: {crank: 0.012 кг·м², rod: 0.021 кг·м², cross: 0.0005 кг·м²}
    slider_mass: 6 кг
