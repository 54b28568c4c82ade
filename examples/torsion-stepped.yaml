# Ступінчасті вали й розподілений момент.
title: {topic: Кручення ступінчастих валів}
problems:
  - kind: torsion             # вал рівного опору: діаметр кожної ділянки окремо
    stepped: true
    allow: {shear: 40 МПа}
    shaft:
      - torque: balance
      - span: 0.6 м
      - torque: 2 кН·м
      - span: 0.5 м
      - torque: 1 кН·м
      - span: 0.5 м
      - torque: 0.4 кН·м
  - kind: torsion             # розміри в частках d
    find: d
    allow: {shear: 55 МПа, twist_rate: 1.5 град/м}
    shaft:
      - fixed: A
      - {span: 0.5 м, diameter: 1.5d, inner: 0.8d}
      - torque: -3 кН·м
      - {span: 0.7 м, diameter: d}
      - torque: 1 кН·м
  - kind: torsion             # перевірка вала з розподіленим моментом
    allow: {shear: 60 МПа, twist: 2°}
    shaft:
      - fixed: A
      - {span: 1 м, diameter: 50 мм, distributed: 600 Н·м/м}
      - {span: 0.8 м, diameter: 40 мм, distributed: [900 Н·м/м, 0]}
      - torque: -200 Н·м
