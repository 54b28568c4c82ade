# The guide of the strength-of-materials department of KNUBA: torsion, and torsion with bending.
# The tables are exact. The schemes are provisional: their lengths and powers are the guide's, but
# the places of the bearings and the pulleys' diameters follow its two worked examples.
# Correct a scheme from the printed guide, then delete its `provisional` line.
description:
  uk: КНУБА, опір матеріалів. Кручення та кручення зі згином
  ru: КНУСА, сопротивление материалов. Кручение и кручение с изгибом
  en: KNUBA, strength of materials. Torsion, and torsion with bending
style: knuba
title:
  ministry: {uk: Міністерство освіти і науки України, ru: Министерство образования и науки Украины}
  university:
    uk: Київський національний університет будівництва і архітектури
    ru: Киевский национальный университет строительства и архитектуры
  department: {uk: Кафедра опору матеріалів, ru: Кафедра сопротивления материалов}
  topic: {uk: Розрахунок валів, ru: Расчёт валов}
  city: {uk: Київ, ru: Киев}
cipher:
  length: 3
  picks: {first: 1, second: 2, third: 3}
problems:
  torsion:
    tables:
      - name: {uk: Додаток 3, ru: Приложение 3}
        columns:
          scheme: {by: first}
          n: {by: second, unit: об/хв}
          alpha: {by: second}
          a: {by: second, unit: м}
          material: {by: second}
          N1: {by: third}
          N2: {by: third}
          N3: {by: third}
        rows:
          1: [1, 310, 0.5, 0.25, Ст.30, 15, 9,  18]
          2: [2, 280, 0.6, 0.3,  Ст.40, 8,  16, 12]
          3: [3, 180, 0.7, 0.35, Ст.45, 6,  15, 9]
          4: [4, 200, 0.8, 0.4,  Ст.60, 14, 8,  17]
          5: [5, 210, 0.9, 0.45, Ст.30, 22, 18, 10]
          6: [6, 220, 0.5, 0.5,  Ст.40, 24, 11, 15]
          7: [7, 230, 0.6, 0.55, Ст.45, 19, 10, 16]
          8: [8, 290, 0.7, 0.6,  Ст.60, 17, 7,  13]
          9: [9, 250, 0.8, 0.65, Ст.30, 21, 17, 11]
          0: [0, 230, 0.9, 0.7,  Ст.40, 9,  20, 14]
    task:
      kind: torsion
      speed: $n об/хв
      material: $material
      safety: 4.5
      allow: {twist_rate: 0.25 град/м}
      hollow_ratio: $alpha
    schemes:
      1:
        provisional: true
        shaft:
          - bearing: A
          - span: a
          - pulley: $N1 к.с.
          - span: 1.1a
          - pulley: balance
          - span: 1.2a
          - pulley: $N2 к.с.
          - span: a
          - bearing: B
          - span: 0.8a
          - pulley: $N3 к.с.
      2:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.6a
          - pulley: balance
          - span: a
          - pulley: $N1 кВт
          - span: 1.2a
          - pulley: $N2 кВт
          - span: a
          - bearing: B
          - span: 0.7a
          - pulley: $N3 кВт
      3:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.7a
          - pulley: $N1 кВт
          - span: 1.2a
          - pulley: $N2 кВт
          - span: 0.8a
          - pulley: balance
          - span: a
          - bearing: B
          - span: 0.6a
          - pulley: $N3 кВт
      4:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.7a
          - pulley: $N1 к.с.
          - span: a
          - pulley: $N2 к.с.
          - span: 1.2a
          - pulley: balance
          - span: 0.9a
          - bearing: B
          - span: 0.6a
          - pulley: $N3 к.с.
      5:
        provisional: true
        shaft:
          - bearing: A
          - span: a
          - pulley: $N1 к.с.
          - span: 0.8a
          - pulley: $N2 к.с.
          - span: 1.6a
          - pulley: balance
          - span: 1.1a
          - bearing: B
          - span: 0.5a
          - pulley: $N3 к.с.
      6:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.4a
          - pulley: $N1 кВт
          - span: a
          - pulley: balance
          - span: 1.3a
          - pulley: $N2 кВт
          - span: 1.1a
          - bearing: B
          - span: a
          - pulley: $N3 кВт
      7:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.4a
          - pulley: $N1 кВт
          - span: 1.1a
          - pulley: balance
          - span: 0.8a
          - pulley: $N2 кВт
          - span: a
          - bearing: B
          - span: 0.7a
          - pulley: $N3 кВт
      8:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.6a
          - pulley: $N1 к.с.
          - span: a
          - pulley: $N2 к.с.
          - span: 1.2a
          - pulley: balance
          - span: 0.9a
          - bearing: B
          - span: 0.5a
          - pulley: $N3 к.с.
      9:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.4a
          - pulley: $N1 к.с.
          - span: 1.2a
          - pulley: balance
          - span: 0.8a
          - pulley: $N2 к.с.
          - span: a
          - bearing: B
          - span: 1.3a
          - pulley: $N3 к.с.
      0:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.4a
          - pulley: $N1 кВт
          - span: a
          - pulley: balance
          - span: 1.1a
          - pulley: $N2 кВт
          - span: 0.6a
          - bearing: B
          - span: a
          - pulley: $N3 кВт
  shaft:
    tables:
      - name: {uk: Додаток 1, ru: Приложение 1}
        columns:
          scheme: {by: first}
          n: {by: second, unit: об/хв}
          alpha: {by: second}
          a: {by: second, unit: м}
          P0: {by: third, unit: кН}
          alpha0: {by: third, unit: град}
          P1: {by: third, unit: кН}
          alpha1: {by: third, unit: град}
          P2: {by: third, unit: кН}
          alpha2: {by: third, unit: град}
          P3: {by: third, unit: кН}
          alpha3: {by: third, unit: град}
        rows:
          1: [0, 210, 0.6, 0.75, 0.6, –,   0.7, 45,  1.1, –,   0.4, 215]
          2: [9, 230, 0.9, 0.4,  0.8, 115, 1.0, –,   0.6, 210, 1.3, –]
          3: [8, 280, 0.5, 0.6,  1.2, 32,  0.6, –,   1.4, 310, 0.8, –]
          4: [7, 300, 0.8, 0.7,  0.7, –,   1.2, 135, 0.8, –,   0.9, 26]
          5: [6, 250, 0.7, 0.5,  0.8, 64,  0.6, –,   1.3, 206, 0.5, –]
          6: [5, 320, 0.5, 0.3,  0.4, –,   1.0, 70,  0.6, –,   1.2, 240]
          7: [4, 310, 0.6, 0.65, 0.9, 24,  1.1, –,   0.7, 320, 0.8, –]
          8: [3, 290, 0.7, 0.35, 1.2, –,   0.5, 45,  0.8, –,   1.2, 160]
          9: [2, 180, 0.9, 0.45, 1.0, 64,  0.4, –,   1.2, 210, 0.6, –]
          0: [1, 200, 0.8, 0.55, 0.7, –,   0.8, 70,  1.0, –,   1.2, 260]
      - name: {uk: Додаток 3, ru: Приложение 3}
        columns:
          material: {by: second}
        rows:
          1: [Ст.30]
          2: [Ст.40]
          3: [Ст.45]
          4: [Ст.60]
          5: [Ст.30]
          6: [Ст.40]
          7: [Ст.45]
          8: [Ст.60]
          9: [Ст.30]
          0: [Ст.40]
    task:
      kind: shaft
      speed: $n об/хв
      material: $material
      safety: 2.4
      theory: IV
      show: {shear: yes}
      allow: {twist_rate: 0.25 град/м}
      hollow_ratio: $alpha
    schemes:
      1:
        provisional: true
        shaft:
          - bearing: A
          - span: a
          - {pulley: 16 к.с., diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: 1.3a
          - {pulley: 10 к.с., diameter: 0.2 м, weight: $P2 кН, angle: $alpha2°}
          - span: a
          - {pulley: balance, diameter: 0.6 м, weight: $P0 кН, angle: $alpha0°}
          - span: 1.1a
          - bearing: B
          - span: 0.8a
          - {pulley: 13 к.с., diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      2:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.2a
          - {pulley: 10 кВт, diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: balance, diameter: 0.2 м, weight: $P0 кН, angle: $alpha0°}
          - span: 1.1a
          - {pulley: 21 кВт, diameter: 0.6 м, weight: $P2 кН, angle: $alpha2°}
          - span: a
          - bearing: B
          - span: 1.2a
          - {pulley: 16 кВт, diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      3:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.7a
          - {pulley: 22 кВт, diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: balance, diameter: 0.2 м, weight: $P0 кН, angle: $alpha0°}
          - span: 0.8a
          - {pulley: 15 кВт, diameter: 0.6 м, weight: $P2 кН, angle: $alpha2°}
          - span: 1.2a
          - bearing: B
          - span: a
          - {pulley: 8 кВт, diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      4:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.4a
          - {pulley: 14 к.с., diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 21 к.с., diameter: 0.2 м, weight: $P2 кН, angle: $alpha2°}
          - span: 0.9a
          - {pulley: 24 к.с., diameter: 0.6 м, weight: $P3 кН, angle: $alpha3°}
          - span: a
          - bearing: B
          - span: 1.2a
          - {pulley: balance, diameter: 0.2 м, weight: $P0 кН, angle: $alpha0°}
      5:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.3a
          - {pulley: 18 к.с., diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 9 к.с., diameter: 0.2 м, weight: $P2 кН, angle: $alpha2°}
          - span: 0.6a
          - {pulley: 23 к.с., diameter: 0.6 м, weight: $P3 кН, angle: $alpha3°}
          - span: 1.2a
          - bearing: B
          - span: a
          - {pulley: balance, diameter: 0.2 м, weight: $P0 кН, angle: $alpha0°}
      6:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.1a
          - {pulley: 11 кВт, diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 18 кВт, diameter: 0.2 м, weight: $P2 кН, angle: $alpha2°}
          - span: 0.8a
          - {pulley: balance, diameter: 0.6 м, weight: $P0 кН, angle: $alpha0°}
          - span: a
          - bearing: B
          - span: 1.3a
          - {pulley: 15 кВт, diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      7:
        provisional: true
        shaft:
          - bearing: A
          - span: 1.2a
          - {pulley: balance, diameter: 0.6 м, weight: $P0 кН, angle: $alpha0°}
          - span: 1.3a
          - {pulley: 20 кВт, diameter: 0.2 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 18 кВт, diameter: 0.6 м, weight: $P2 кН, angle: $alpha2°}
          - span: 0.8a
          - bearing: B
          - span: a
          - {pulley: 8 кВт, diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      8:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.8a
          - {pulley: 7 к.с., diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: 1.2a
          - {pulley: balance, diameter: 0.2 м, weight: $P0 кН, angle: $alpha0°}
          - span: a
          - {pulley: 14 к.с., diameter: 0.6 м, weight: $P2 кН, angle: $alpha2°}
          - span: a
          - bearing: B
          - span: 1.1a
          - {pulley: 22 к.с., diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      9:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.9a
          - {pulley: 18 к.с., diameter: 0.6 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 10 к.с., diameter: 0.2 м, weight: $P2 кН, angle: $alpha2°}
          - span: a
          - {pulley: balance, diameter: 0.6 м, weight: $P0 кН, angle: $alpha0°}
          - span: 1.2a
          - bearing: B
          - span: 1.1a
          - {pulley: 6 к.с., diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
      0:
        provisional: true
        shaft:
          - bearing: A
          - span: 0.9a
          - {pulley: balance, diameter: 0.6 м, weight: $P0 кН, angle: $alpha0°}
          - span: 1.2a
          - {pulley: 18 кВт, diameter: 0.2 м, weight: $P1 кН, angle: $alpha1°}
          - span: a
          - {pulley: 10 кВт, diameter: 0.6 м, weight: $P2 кН, angle: $alpha2°}
          - span: 0.8a
          - bearing: B
          - span: 1.2a
          - {pulley: 28 кВт, diameter: 0.2 м, weight: $P3 кН, angle: $alpha3°}
