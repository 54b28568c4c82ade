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
  - kind: torsion             # замкнений і відкриті тонкостінні профілі
    shaft:
      - fixed: A
      - {span: 0.5 м, section: {shape: box, height: 80 мм, width: 60 мм, thickness: 3 мм, flange: 4 мм}}
      - {span: 0.4 м, section: {shape: thin_channel, height: 120 мм, width: 60 мм, thickness: 6 мм, flange: 9 мм, factor: 1.12}}
      - {span: 0.3 м, section: {shape: slit_tube, diameter: 100 мм, thickness: 8 мм}}
      - torque: 150 Н·м
  - kind: torsion             # профіль за точками середньої лінії
    allow: {shear: 60 МПа}
    find: M
    section:
      shape: mid_line
      closed: true
      thickness: 3 мм         # точка може задати свою товщину для стінки, що з неї починається
      points: [{x: 0, y: 0, thickness: 5 мм}, {x: 120 мм, y: 0}, {x: 90 мм, y: 70 мм}, {x: 30 мм, y: 70 мм}]
    shaft: [{fixed: A}, {span: 1.2 м}, {torque: M}]
