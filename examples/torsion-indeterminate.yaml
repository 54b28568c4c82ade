# Статично невизначувані вали та невідомі моменти.
title: {topic: Статично невизначувані задачі кручення}
problems:
  - kind: torsion             # невідомий момент за відомим кутом закручування
    find: X
    allow: {shear: 50 МПа}
    round: {to: 5 мм}
    shaft:
      - fixed: A
      - span: 1.2 м
      - torque: 1.5 кН·м
      - span: 0.8 м
      - torque: -0.6 кН·м
      - span: 1 м
      - torque: X
      - twist: 0
  - kind: torsion             # обидва кінці закріплено; найбільше допустиме навантаження
    find: M
    allow: {shear: 60 МПа}
    shaft:
      - fixed: A
      - {span: 0.5 м, diameter: 60 мм}
      - torque: M
      - {span: 0.9 м, diameter: 45 мм}
      - fixed: B
  - kind: torsion             # упор із зазором
    section: {shape: circle, diameter: 50 мм}
    shaft:
      - fixed: A
      - span: 1 м
      - torque: 1.2 кН·м
      - span: 0.6 м
      - {fixed: B, gap: 0.8°}
  - kind: torsion             # сталевий стрижень у мідній трубі
    shaft:
      - fixed: A
      - span: 1.5 м
        section:
          shape: layers
          layers:
            - {diameter: 40 мм}
            - {diameter: 60 мм, inner: 40 мм, material: {name: мідь, G: 40 ГПа}}
      - torque: 1.8 кН·м
  - kind: torsion             # моменти за відомою епюрою кутів закручування
    find: [M1, M2]
    section: {shape: circle, diameter: 70 мм}
    shaft:
      - fixed: A
      - span: 0.8 м
      - torque: M1
      - twist: 0.5°
      - span: 0.6 м
      - torque: M2
      - twist: 0.2°
