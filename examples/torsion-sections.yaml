# Кручення стрижнів некруглого перерізу.
title: {topic: Кручення некруглих стрижнів}
problems:
  - kind: torsion
    allow: {shear: 80 МПа}
    shaft:
      - fixed: A
      - {span: 0.4 м, section: {shape: rectangle, height: 60 мм, width: 30 мм}}
      - {span: 0.4 м, section: {shape: ellipse, height: 60 мм, width: 36 мм}}
      - {span: 0.4 м, section: {shape: triangle, side: 60 мм}}
      - {span: 0.4 м, section: {shape: trapezoid, top: 25 мм, bottom: 45 мм, height: 50 мм}}
      - torque: 600 Н·м
  - kind: torsion             # замкнений і відкритий тонкостінні профілі
    shaft:
      - fixed: A
      - span: 0.5 м
        section:
          shape: thin_closed
          area: 48 см²
          walls:
            - {length: 80 мм, thickness: 4 мм}
            - {length: 60 мм, thickness: 3 мм}
            - {length: 80 мм, thickness: 4 мм}
            - {length: 60 мм, thickness: 3 мм}
      - span: 0.5 м
        section:
          shape: thin_open
          factor: 1.12
          walls:
            - {length: 60 мм, thickness: 9 мм}
            - {length: 120 мм, thickness: 6 мм}
            - {length: 60 мм, thickness: 9 мм}
      - torque: 150 Н·м
