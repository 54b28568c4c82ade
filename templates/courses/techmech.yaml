# "Technical mechanics": a contactor mechanism and seven problems of strength.
# The tables are the guide's. Its schemes I to X were not available, so `other`, the scheme of its
# worked example, stands in for them all. To add one, put it beside `other` under its number.
description:
  uk: Технічна механіка. Механізм контактора та сім задач з опору матеріалів
  ru: Техническая механика. Механизм контактора и семь задач по сопротивлению материалов
  en: Technical mechanics. A contactor mechanism and seven problems of strength
style: eskd
units_in_formulas: true
title:
  discipline: {uk: Технічна механіка, ru: Техническая механика}
  topic: {uk: Механізм контактора та розрахунки на міцність, ru: Механизм контактора и расчёты на прочность}
cipher:
  picks: {г: 1, д: -2, е: -1}
problems:
  contactor:
    tables:
      - name: {uk: Таблиця 1.1, ru: Таблица 1.1}
        columns:
          Z: {by: г}
          l_OA: {by: д, unit: мм}
          l_AB: {by: е, unit: мм}
          l_OC: {by: г, unit: мм}
          gamma: {by: д, unit: град}
          M_c: {by: е, unit: Н·м}
          F_0: {by: г, unit: Н}
          c: {by: д, unit: Н/мм}
          omega_1: {by: е, unit: рад/с}
          J_1: {by: г, unit: кг·м²}
          J_2: {by: д, unit: кг·м²}
          m_3: {by: е, unit: кг}
          J_4: {by: д, unit: кг·м²}
        rows:
          1: [4, 50, 350, 125, 65, 20, 2000, 5,  12, 0.011, 0.020, 5, 0.0004]
          2: [5, 48, 340, 130, 70, 22, 1900, 6,  11, 0.012, 0.021, 6, 0.0005]
          3: [6, 46, 330, 135, 75, 24, 1800, 7,  10, 0.013, 0.022, 7, 0.0006]
          4: [7, 44, 320, 140, 80, 26, 1700, 8,  9,  0.014, 0.023, 8, 0.0007]
          5: [8, 42, 310, 145, 85, 28, 1600, 9,  8,  0.015, 0.024, 9, 0.0008]
          6: [4, 40, 300, 150, 65, 30, 1500, 10, 7,  0.016, 0.025, 5, 0.0009]
          7: [5, 38, 290, 155, 70, 32, 1400, 11, 8,  0.017, 0.026, 6, 0.0005]
          8: [6, 36, 280, 160, 75, 34, 1300, 12, 9,  0.018, 0.027, 7, 0.0006]
          9: [7, 34, 270, 165, 80, 36, 1200, 13, 10, 0.019, 0.028, 8, 0.0007]
          0: [8, 32, 260, 170, 85, 38, 1100, 14, 11, 0.020, 0.029, 9, 0.0008]
    task:
      kind: contactor
      numbered: I
      called: {uk: Частина, ru: Часть}
      slots: $Z
      crank: $l_OA мм
      rod: $l_AB мм
      centres: $l_OC мм
      pin_angle: $gamma°
      position: 15°
      crank_speed: $omega_1 рад/с
      crank_acceleration: 20 рад/с²
      dynamic_speed: 10 рад/с
      resistance: $M_c Н·м
      spring: {force: $F_0 Н, stiffness: $c Н/мм}
      inertia: {crank: $J_1 кг·м², rod: $J_2 кг·м², cross: $J_4 кг·м²}
      slider_mass: $m_3 кг
  wire:
    tables:
      - name: {uk: Таблиця 2.1, ru: Таблица 2.1}
        columns:
          A: {by: г, unit: мм²}
          d: {by: д, unit: мм}
          q: {by: е, unit: Н/м}
          sigma: {by: г, unit: МПа}
          l: {by: д, unit: м}
          h: {by: е, unit: мм}
          T_0: {by: г, unit: °C}
          T_max: {by: д, unit: °C}
          T_min: {by: е, unit: °C}
          p: {by: г, unit: Па}
        rows:
          1: [70,   10.9, 1.9,  78, 110, 11, 17, 41, -25, 150]
          2: [93.1, 12.5, 2.57, 68, 120, 12, 16, 42, -26, 160]
          3: [117,  14,   3.21, 64, 130, 13, 15, 43, -27, 170]
          4: [167,  16.8, 4.58, 60, 140, 14, 14, 44, -28, 180]
          5: [183,  17.6, 5.03, 56, 150, 15, 13, 45, -29, 190]
          6: [195,  18.2, 5.35, 52, 160, 16, 12, 46, -30, 200]
          7: [208,  18.7, 5.72, 50, 170, 17, 11, 47, -31, 210]
          8: [221,  19.4, 6.07, 54, 180, 18, 10, 48, -32, 220]
          9: [248,  20.4, 6.87, 48, 190, 19, 9,  49, -33, 230]
          0: [239,  20.1, 6.56, 45, 200, 20, 8,  50, -34, 240]
    task:
      kind: wire
      numbered: 1
      span: $l м
      area: $A мм²
      diameter: $d мм
      weight: $q Н/м
      material: {name: aluminium, E: 70 ГПа, expansion: 20·10^-6 1/°C}
      allow: {normal: $sigma МПа}
      clearance: 6 м
      ice: {thickness: $h мм, wind: $p Па}
      temperature: {install: $T_0 °C, min: $T_min °C, max: $T_max °C}
  torsion:
    tables:
      - name: {uk: Таблиця 2.2, ru: Таблица 2.2}
        columns:
          scheme: {by: е}
          a: {by: г, unit: м}
          b: {by: д, unit: м}
          c: {by: е, unit: м}
          M1: {by: г, unit: Н·м}
          M2: {by: д, unit: Н·м}
          M3: {by: е, unit: Н·м}
          tau: {by: г, unit: МПа}
        rows:
          1: [I,    1.1, 1.1, 1.1, 1100, 1100, 1100, 35]
          2: [II,   1.2, 1.2, 1.2, 1200, 1200, 1200, 40]
          3: [III,  1.3, 1.3, 1.3, 1300, 1300, 1300, 45]
          4: [IV,   1.4, 1.4, 1.4, 1400, 1400, 1400, 50]
          5: [V,    1.5, 1.5, 1.5, 1500, 1500, 1500, 55]
          6: [VI,   1.6, 1.6, 1.6, 1600, 1600, 1600, 60]
          7: [VII,  1.7, 1.7, 1.7, 1700, 1700, 1700, 65]
          8: [VIII, 1.8, 1.8, 1.8, 1800, 1800, 1800, 70]
          9: [IX,   1.9, 1.9, 1.9, 1900, 1900, 1900, 75]
          0: [X,    2.0, 2.0, 2.0, 2000, 2000, 2000, 80]
    task:
      kind: torsion
      numbered: 2
      find: X
      allow: {shear: $tau МПа}
      show: {twist_rate: no, shear: no, all_epures: no}
      round: {to: [30 мм, 35 мм, 40 мм, 45 мм, 50 мм, 60 мм, 70 мм, 80 мм, 90 мм, 100 мм]}
    schemes:
      other:
        shaft:
          - fixed: A
          - span: a
          - torque: M1
          - span: b
          - torque: M2
          - span: c
          - torque: M3
          - span: a
          - torque: X
          - twist: 0
  beam:
    tables:
      - name: {uk: Таблиця 2.3, ru: Таблица 2.3}
        columns:
          scheme: {by: е}
          l: {by: е, unit: м}
          k1: {by: г}
          k2: {by: д}
          k3: {by: е}
          M: {by: г, unit: кН·м}
          F: {by: д, unit: кН}
          q: {by: е, unit: кН/м}
        rows:
          1: [I,    3,  4, 5, 3, 5,  6,  7]
          2: [II,   4,  5, 6, 4, 6,  7,  8]
          3: [III,  5,  6, 7, 5, 7,  8,  9]
          4: [IV,   6,  7, 8, 6, 8,  9,  10]
          5: [V,    7,  8, 3, 7, 9,  10, 12]
          6: [VI,   8,  4, 4, 8, 10, 6,  14]
          7: [VII,  9,  5, 5, 3, 6,  7,  15]
          8: [VIII, 10, 6, 6, 4, 8,  8,  16]
          9: [IX,   3,  7, 7, 5, 9,  9,  18]
          0: [X,    4,  8, 8, 6, 10, 10, 20]
    task:
      kind: beam
      numbered: 3
      given: {a: l/10, a1: $k1*a, a2: $k2*a, a3: $k3*a}
      allow: {normal: 160 МПа}
      section: {shape: i_beam}
      show: {stress_epures: no}
    schemes:
      other:
        beam:
          - pin: A
          - span: l
          - roller: B
          - {force: F, at: l - a2}
          - {load: q, from: l - a2, to: l}
          - {moment: -M, at: a1}
  deflection:
    tables:
      - name: {uk: Таблиця 2.4, ru: Таблица 2.4}
        columns:
          scheme: {by: е}
          beta: {by: г, unit: 1}
          k: {by: д, unit: 1}
        rows:
          1: [I,    0.1, 1.5]
          2: [II,   0.2, 2]
          3: [III,  0.3, 3]
          4: [IV,   0.4, 4]
          5: [V,    0.5, 5]
          6: [VI,   0.6, 6]
          7: [VII,  0.7, 7]
          8: [VIII, 0.8, 8]
          9: [IX,   0.9, 9]
          0: [X,    1.0, 10]
    task:
      kind: beam
      numbered: 4
      symbols: {a: м, q: Н/м}
      deflection_at: free_end
      show: {reactions: no, shear_force: no, rotations: no}
    schemes:
      other:
        beam:
          - load: q
          - span: beta*a
          - force: -q*a
          - {span: a, stiffness: k}
          - fixed: C
  shaft:
    tables:
      - name: {uk: Таблиця 2.5, ru: Таблица 2.5}
        columns:
          scheme: {by: е}
          N: {by: д, unit: кВт}
          n: {by: е, unit: об/хв}
          a: {by: г, unit: м}
          b: {by: д, unit: м}
          c: {by: е, unit: м}
          D1: {by: д, unit: м}
          D2: {by: е, unit: м}
          alpha1: {by: д, unit: град}
          alpha2: {by: е, unit: град}
        rows:
          1: [I,    10,  100,  1.1, 1.1, 1.1, 1.1, 1.1, 10, 10]
          2: [II,   20,  200,  1.2, 1.2, 1.2, 1.2, 1.2, 20, 20]
          3: [III,  30,  300,  1.3, 1.3, 1.3, 1.3, 1.3, 30, 30]
          4: [IV,   40,  400,  1.4, 1.4, 1.4, 1.4, 1.4, 40, 40]
          5: [V,    50,  500,  1.5, 1.5, 1.5, 1.5, 1.5, 50, 50]
          6: [VI,   60,  600,  1.6, 1.6, 1.6, 0.6, 0.6, 60, 60]
          7: [VII,  70,  700,  1.7, 1.7, 1.7, 0.7, 0.7, 70, 70]
          8: [VIII, 80,  800,  1.8, 1.8, 1.8, 0.8, 0.8, 80, 80]
          9: [IX,   90,  900,  1.9, 1.9, 1.9, 0.9, 0.9, 90, 90]
          0: [X,    100, 1000, 1.0, 1.0, 1.0, 1.0, 1.0, 0,  0]
    task:
      kind: shaft
      numbered: 5
      speed: n
      theory: III
      show: {all_epures: no}
      allow: {normal: 70 МПа}
      round: {to: 10 мм}
    schemes:
      other:
        shaft:
          - {pulley: N/2, diameter: D2, angle: 180° - alpha2, number: 2}
          - span: a
          - bearing: A
          - span: b
          - {pulley: -N, diameter: D1, angle: alpha1, number: 1}
          - span: c
          - bearing: B
          - span: a
          - {pulley: N/2, diameter: D2, angle: 180° - alpha2, number: 2}
  column:
    tables:
      - name: {uk: Таблиці 2.6 і 2.7, ru: Таблицы 2.6 и 2.7}
        columns:
          scheme: {by: г}
          P: {by: г, unit: кН}
          l: {by: д, unit: м}
          mu: {by: е}
        rows:
          1: [I,    100,  2.1, 2]
          2: [II,   200,  2.2, 2]
          3: [III,  300,  2.3, 1]
          4: [IV,   400,  2.4, 1]
          5: [V,    500,  2.5, 0.7]
          6: [VI,   600,  2.6, 0.7]
          7: [VII,  700,  2.7, 0.5]
          8: [VIII, 800,  2.8, 0.5]
          9: [IX,   900,  2.9, 1]
          0: [X,    1000, 3.0, 1]
    task:
      kind: column
      numbered: 6
      force: P
      length: l
      mu: $mu
      allow: {normal: 160 МПа}
      find: a
    schemes:
      other:
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 2a, height: 4a}
            - {shape: circle, diameter: a, y: a, hole: true}
            - {shape: circle, diameter: a, y: -a, hole: true}
  impact:
    tables:
      - name: {uk: Таблиця 2.9, ru: Таблица 2.9}
        columns:
          scheme: {by: е}
          profile: {by: д}
          l: {by: е, unit: м}
          P: {by: г, unit: Н}
          h: {by: д, unit: см}
          alpha: {by: е, unit: мм/кН}
        rows:
          1: [I,    20,  2.1, 1100, 11, 21]
          2: [II,   20а, 2.2, 1200, 12, 22]
          3: [III,  24,  2.3, 300,  3,  23]
          4: [IV,   24а, 2.4, 400,  4,  24]
          5: [V,    27,  2.5, 500,  5,  25]
          6: [VI,   27а, 2.6, 600,  6,  26]
          7: [VII,  30,  2.7, 700,  7,  27]
          8: [VIII, 30а, 2.8, 800,  8,  28]
          9: [IX,   33,  2.9, 900,  9,  29]
          0: [X,    36,  3.0, 1000, 10, 30]
    task:
      kind: impact
      numbered: 7
      section: {shape: i_beam, number: $profile}
    schemes:
      other:
        beam:
          - pin: A
          - span: 2l/3
          - {roller: B, compliance: alpha}
          - span: l/3
          - {drop: P, height: h}
