# The project's own course: a year of strength of materials in thirteen problems. It follows no
# department's guide. Its schemes and tables were designed for it, so none is provisional.
# The last digit of a cipher (б) picks the scheme, and the one before it (а) the row of data.
# With a `seed` in the task, a column that has a `spread` is drawn within so much of its cell.
description:
  uk: Опір матеріалів, річний курс. Власні схеми й таблиці epure; а і б — дві останні цифри шифру
  ru: Сопротивление материалов, годовой курс. Собственные схемы и таблицы epure; а и б — две последние цифры шифра
  en: Strength of materials, a year's course. epure's own schemes and tables, by the cipher's last two digits
style: eskd
title:
  discipline: {uk: Опір матеріалів, ru: Сопротивление материалов}
  topic: {uk: "Розрахунки на міцність, жорсткість і стійкість", ru: "Расчёты на прочность, жёсткость и устойчивость"}
cipher:
  picks: {а: -2, б: -1}
problems:
  bar:
    tables:
      - name: {uk: Таблиця 1, ru: Таблица 1}
        columns:
          scheme: {by: б}
          F_a: {by: а, unit: кН, spread: 8, step: 1}
          F_b: {by: а, unit: кН, spread: 8, step: 1}
          q: {by: а, unit: кН/м, spread: 8, step: 1}
          a: {by: а, unit: м, spread: 0.1, step: 0.05}
        rows:
          1: [1,  60,  140, 40, 0.6]
          2: [2,  75,  160, 50, 0.5]
          3: [3,  90,  190, 30, 0.8]
          4: [4,  50,  120, 60, 0.7]
          5: [5,  110, 180, 45, 0.5]
          6: [6,  80,  200, 35, 0.9]
          7: [7,  100, 170, 55, 0.6]
          8: [8,  65,  150, 70, 0.4]
          9: [9,  120, 210, 40, 0.7]
          0: [10, 85,  130, 65, 0.8]
    task:
      kind: bar
      heading: {uk: Розтяг і стиск ступінчастого стрижня, ru: Растяжение и сжатие ступенчатого стержня}
      material: {name: steel, E: 200 ГПа}
      allow: {normal: 160 МПа}
      find: A
    schemes:
      1: # narrows toward the free end
        bar:
          - fixed: K
          - {span: a, area: 3A}
          - force: -$F_b кН
          - {span: 1.5a, area: 2A, distributed: $q кН/м}
          - {span: a, area: A}
          - force: $F_a кН
      2: # clamped on the right, pushed at the free end
        bar:
          - force: $F_a кН
          - {span: a, area: A}
          - {span: a, area: 2A, distributed: $q кН/м}
          - force: -$F_b кН
          - {span: 1.5a, area: 2A}
          - fixed: K
      3: # a neck in the middle
        bar:
          - fixed: K
          - {span: a, area: 2A, distributed: -$q кН/м}
          - force: $F_b кН
          - {span: a, area: A}
          - {span: 1.2a, area: 1.5A}
          - force: -$F_a кН
      4: # a collar in the middle
        bar:
          - force: -$F_a кН
          - {span: 1.2a, area: A}
          - force: $F_b кН
          - {span: a, area: 2.5A}
          - {span: 1.5a, area: 1.5A, distributed: -$q кН/м}
          - fixed: K
      5: # the distributed load is on the free end
        bar:
          - fixed: K
          - {span: 1.5a, area: 2A}
          - force: $F_b кН
          - {span: a, area: 1.5A}
          - force: -$F_a кН
          - {span: 2a, area: A, distributed: -$q кН/м}
      6: # two distributed loads against each other
        bar:
          - {span: 1.5a, area: A, distributed: $q кН/м}
          - force: $F_a кН
          - {span: a, area: 2A}
          - force: -$F_b кН
          - {span: a, area: 2A, distributed: -$q кН/м}
          - fixed: K
      7: # stretched all along
        bar:
          - fixed: K
          - {span: 2a, area: 3A, distributed: $q кН/м}
          - force: $F_b кН
          - {span: a, area: A}
          - {span: 0.5a, area: 1.5A}
          - force: $F_a кН
      8: # compressed all along
        bar:
          - force: $F_b кН
          - {span: a, area: 2A}
          - force: $F_a кН
          - {span: 1.5a, area: 3A, distributed: $q кН/м}
          - force: -$F_a кН
          - {span: a, area: 2.5A}
          - fixed: K
      9: # widens toward the free end
        bar:
          - fixed: K
          - {span: a, area: A}
          - force: $F_a кН
          - {span: a, area: 1.5A, distributed: $q кН/м}
          - {span: 1.5a, area: 2A}
          - force: -$F_b кН
      10: # four portions, and three forces
        bar:
          - force: -$F_b кН
          - {span: a, area: 2A}
          - force: $F_a кН
          - {span: a, area: A}
          - force: $F_b кН
          - {span: a, area: A, distributed: -$q кН/м}
          - {span: a, area: 1.5A}
          - fixed: K
  rods:
    tables:
      - name: {uk: Таблиця 2, ru: Таблица 2}
        columns:
          scheme: {by: б}
          A: {by: а, unit: см², spread: 1, step: 0.5}
          a: {by: а, unit: м, spread: 0.1, step: 0.05}
          l: {by: а, unit: м, spread: 0.2, step: 0.1}
        rows:
          1: [1,  4,  1,   1.2]
          2: [2,  5,  1.2, 1.5]
          3: [3,  6,  0.8, 1]
          4: [4,  8,  1.4, 1.6]
          5: [5,  10, 1.5, 2]
          6: [6,  7,  0.9, 1.4]
          7: [7,  9,  1.1, 1.2]
          8: [8,  12, 1.3, 1.8]
          9: [9,  5,  1.6, 1.7]
          0: [10, 11, 1,   1.5]
    task:
      kind: rods
      heading: {uk: Статично невизначувана стрижнева система, ru: Статически неопределимая стержневая система}
      material: {name: Ст.3, E: 200 ГПа, yield: 240 МПа}
      safety: 1.5
      find: F
    schemes:
      1: # two hangers, and the force at the end
        beam:
          - pin: O
          - span: a
          - {rod: l, area: 2A}
          - span: a
          - {rod: 1.5l, area: A}
          - span: 0.5a
          - force: F
      2: # a strut and a hanger
        beam:
          - pin: O
          - span: a
          - {rod: 0.6l, area: 2A, angle: 90°}
          - span: a
          - force: F
          - span: a
          - {rod: l, area: A}
      3: # the pin is between the rods
        beam:
          - {rod: l, area: A, angle: 90°}
          - span: 1.5a
          - pin: O
          - span: a
          - {rod: l, area: 1.5A}
          - span: a
          - force: F
      4: # an inclined tie
        beam:
          - pin: O
          - span: a
          - {rod: l, area: A}
          - span: 0.5a
          - force: F
          - span: a
          - {rod: 1.4l, area: 2A, angle: 315°}
      5: # pinned on the right
        beam:
          - {rod: 1.2l, area: 2A, angle: 240°}
          - span: a
          - force: F
          - span: a
          - {rod: l, area: A}
          - span: 1.5a
          - pin: O
      6: # three hangers, and no pin
        beam:
          - {rod: l, area: A}
          - span: a
          - force: F
          - span: 0.5a
          - {rod: 1.5l, area: 2A}
          - span: 1.5a
          - {rod: l, area: A}
      7: # two ties that lean apart
        beam:
          - pin: O
          - span: 1.5a
          - {rod: l, area: A, angle: 240°}
          - span: 0.5a
          - force: F
          - span: a
          - {rod: 1.2l, area: 1.5A, angle: 315°}
      8: # two forces
        beam:
          - {rod: 1.5l, area: 2A}
          - span: a
          - force: 2F
          - span: 0.5a
          - {rod: l, area: A}
          - span: a
          - pin: O
          - span: a
          - force: F
      9: # an inclined strut
        beam:
          - force: F
          - span: 0.5a
          - {rod: l, area: A}
          - span: 1.5a
          - {rod: 0.7l, area: 2A, angle: 60°}
          - span: 1.5a
          - pin: O
      10: # a hanger on each side of the pin, one of them compressed
        beam:
          - force: F
          - span: a
          - {rod: l, area: 1.5A, angle: 300°}
          - span: 1.5a
          - pin: O
          - span: a
          - {rod: 0.6l, area: 2A}
  section:
    tables:
      - name: {uk: Таблиця 3, ru: Таблица 3}
        columns:
          scheme: {by: б}
          h: {by: а, unit: мм, spread: 20, step: 10}
          t: {by: а, unit: мм, spread: 2, step: 2}
          channel: {by: а, label: {uk: Швелер, ru: Швеллер}}
          i_beam: {by: а, label: {uk: Двотавр, ru: Двутавр}}
          equal_angle: {by: а, label: {uk: Рівнополичний кутик, ru: Равнополочный уголок}}
          unequal_angle: {by: а, label: {uk: Нерівнополичний кутик, ru: Неравнополочный уголок}}
        rows:
          1: [1,  220, 12, 14, 14, 80x8,   90x56x8]
          2: [2,  240, 14, 16, 16, 90x8,   100x63x8]
          3: [3,  260, 16, 18, 18, 100x10, 110x70x8]
          4: [4,  280, 18, 20, 20, 110x8,  125x80x10]
          5: [5,  300, 20, 22, 22, 125x10, 140x90x10]
          6: [6,  230, 14, 16, 14, 75x8,   100x63x10]
          7: [7,  250, 12, 14, 18, 90x9,   125x80x8]
          8: [8,  320, 20, 24, 24, 125x12, 160x100x12]
          9: [9,  270, 16, 20, 16, 100x8,  125x80x12]
          0: [10, 290, 18, 18, 20, 100x12, 140x90x8]
    task:
      kind: section
      heading: {uk: Геометричні характеристики складеного перерізу, ru: Геометрические характеристики составного сечения}
    schemes:
      1: # an upright plate, a channel and an equal angle
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: t, height: h, left: 0, base: 0}
            - {shape: channel, number: $channel, left: t, base: 0}
            - {shape: angle, number: $equal_angle, turn: 180°, right: 0, upper: h}
      2: # an upright plate, a channel and an unequal angle
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: t, height: h, left: 0, base: 0}
            - {shape: channel, number: $channel, mirror: true, right: 0, upper: h}
            - {shape: angle, number: $unequal_angle, left: t, base: 0}
      3: # a Z of a plate and two angles
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: t, height: h, left: 0, base: 0}
            - {shape: angle, number: $equal_angle, left: t, base: 0}
            - {shape: angle, number: $unequal_angle, turn: 180°, right: 0, upper: h}
      4: # a channel on its side, as a shelf
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: t, height: h, left: 0, base: 0}
            - {shape: channel, number: $channel, turn: -90°, left: t, upper: h}
            - {shape: angle, number: $unequal_angle, turn: 90°, right: 0, base: 0}
      5: # an I-beam on its side
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: t, height: h, left: 0, base: 0}
            - {shape: i_beam, number: $i_beam, turn: 90°, left: t, base: 0}
            - {shape: angle, number: $equal_angle, turn: 180°, right: 0, upper: h}
      6: # a flat plate between an I-beam and an angle
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: h, height: t, left: 0, upper: 0}
            - {shape: i_beam, number: $i_beam, left: 0, base: 0}
            - {shape: angle, number: $equal_angle, turn: 180°, right: h, upper: -t}
      7: # a trough of a channel and an angle
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: h, height: t, left: 0, upper: 0}
            - {shape: channel, number: $channel, left: 0, base: 0}
            - {shape: angle, number: $unequal_angle, mirror: true, right: h, base: 0}
      8: # a channel that lies on the plate
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: h, height: t, left: 0, upper: 0}
            - {shape: channel, number: $channel, turn: 90°, left: 0, base: 0}
            - {shape: angle, number: $unequal_angle, turn: 180°, right: h, upper: -t}
      9: # an I-beam above, and a channel below
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: h, height: t, left: 0, upper: 0}
            - {shape: i_beam, number: $i_beam, right: h, base: 0}
            - {shape: channel, number: $channel, turn: -90°, left: 0, upper: -t}
      10: # an angle above, and a channel hanging below
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: h, height: t, left: 0, upper: 0}
            - {shape: angle, number: $equal_angle, left: 0, base: 0}
            - {shape: channel, number: $channel, mirror: true, right: h, upper: -t}
  stress:
    tables:
      - name: {uk: Таблиця 4, ru: Таблица 4}
        columns:
          scheme: {by: б}
          p1: {by: а, unit: МПа, spread: 6, step: 1}
          p2: {by: а, unit: МПа, spread: 6, step: 1}
          p3: {by: а, unit: МПа, spread: 5, step: 1}
          beta: {by: а, unit: град, spread: 5, step: 5}
        rows:
          1: [1,  70, 30, 25, 30]
          2: [2,  60, 20, 40, 20]
          3: [3,  80, 45, 30, 40]
          4: [4,  55, 35, 45, 25]
          5: [5,  75, 15, 35, 60]
          6: [6,  65, 40, 20, 35]
          7: [7,  50, 25, 30, 50]
          8: [8,  80, 20, 40, 15]
          9: [9,  60, 45, 35, 55]
          0: [10, 70, 50, 25, 65]
    task:
      kind: stress
      heading: {uk: Плоский напружений стан, ru: Плоское напряжённое состояние}
      material: {name: steel, E: 200 ГПа, poisson: 0.3}
      allow: {normal: 160 МПа}
    schemes:
      1: # tension both ways
        sigma_x: $p1 МПа
        sigma_y: $p2 МПа
        tau_xy: $p3 МПа
        angle: $beta°
      2: # tension along x, compression along y
        sigma_x: $p1 МПа
        sigma_y: -$p2 МПа
        tau_xy: $p3 МПа
        angle: -$beta°
      3: # compression along x, tension along y
        sigma_x: -$p1 МПа
        sigma_y: $p2 МПа
        tau_xy: $p3 МПа
        angle: $beta°
      4: # compression both ways
        sigma_x: -$p1 МПа
        sigma_y: -$p2 МПа
        tau_xy: -$p3 МПа
        angle: $beta°
      5: # as in the stretched part of a web
        sigma_x: $p1 МПа
        tau_xy: -$p3 МПа
        angle: $beta°
      6: # the greater tension is along y
        sigma_x: $p2 МПа
        sigma_y: $p1 МПа
        tau_xy: -$p3 МПа
        angle: -$beta°
      7: # the greater compression is along y
        sigma_x: $p2 МПа
        sigma_y: -$p1 МПа
        tau_xy: -$p3 МПа
        angle: $beta°
      8: # as in a twisted column
        sigma_y: -$p1 МПа
        tau_xy: $p3 МПа
        angle: -$beta°
      9: # shear prevails
        sigma_x: -$p2 МПа
        sigma_y: $p3 МПа
        tau_xy: -$p1 МПа
        angle: $beta°
      10: # equal and opposite normal stresses
        sigma_x: -$p1 МПа
        sigma_y: $p1 МПа
        tau_xy: $p3 МПа
        angle: -$beta°
  torsion:
    tables:
      - name: {uk: Таблиця 5, ru: Таблица 5}
        columns:
          scheme: {by: б}
          M_a: {by: а, unit: кН·м, spread: 0.2, step: 0.05}
          M_b: {by: а, unit: кН·м, spread: 0.3, step: 0.05}
          M_c: {by: а, unit: кН·м, spread: 0.1, step: 0.05}
          m: {by: а, unit: кН·м/м, spread: 0.2, step: 0.1}
          a: {by: а, unit: м, spread: 0.1, step: 0.05}
          alpha: {by: а}
        rows:
          1: [1,  1.2, 3,   0.7, 1,   0.5, 0.6]
          2: [2,  1.6, 3.6, 0.9, 1.2, 0.6, 0.7]
          3: [3,  0.9, 2.4, 1.4, 0.8, 0.4, 0.8]
          4: [4,  2,   4.4, 1.2, 1.5, 0.7, 0.5]
          5: [5,  1.4, 2.8, 0.6, 0.9, 0.8, 0.75]
          6: [6,  2.4, 4.8, 1.5, 1.6, 0.5, 0.65]
          7: [7,  1,   3.2, 1.7, 1.4, 0.6, 0.7]
          8: [8,  1.8, 4,   0.8, 1.1, 0.4, 0.6]
          9: [9,  2.2, 3.8, 1.1, 1.3, 0.7, 0.8]
          0: [10, 1.5, 2.6, 2,   0.7, 0.9, 0.5]
    task:
      kind: torsion
      heading: {uk: Кручення вала, ru: Кручение вала}
      material: {name: steel, G: 80 ГПа}
      allow: {shear: 60 МПа, twist_rate: 1 град/м}
      hollow_ratio: $alpha
    schemes:
      1: # clamped on the left
        shaft:
          - fixed: A
          - span: a
          - torque: $M_b кН·м
          - {span: 1.5a, distributed: -$m кН·м/м}
          - span: a
          - torque: -$M_a кН·м
      2: # clamped on the right
        shaft:
          - torque: $M_a кН·м
          - span: a
          - torque: -$M_b кН·м
          - span: a
          - {span: 2a, distributed: $m кН·м/м}
          - fixed: A
      3: # driven from the left end
        shaft:
          - pulley: balance
          - span: 0.5a
          - bearing: A
          - span: a
          - pulley: $M_a кН·м
          - span: 1.5a
          - pulley: $M_b кН·м
          - span: a
          - bearing: B
          - span: 0.5a
          - pulley: $M_c кН·м
      4: # driven between the bearings
        shaft:
          - bearing: A
          - span: 0.5a
          - pulley: $M_b кН·м
          - span: a
          - pulley: balance
          - span: 1.5a
          - pulley: $M_a кН·м
          - span: a
          - pulley: $M_c кН·м
          - span: 0.5a
          - bearing: B
      5: # the distributed torque is on the free end
        shaft:
          - fixed: A
          - span: 1.5a
          - torque: -$M_b кН·м
          - span: a
          - torque: $M_a кН·м
          - {span: 2a, distributed: $m кН·м/м}
      6: # a screw that is driven from its end
        shaft:
          - bearing: A
          - {span: 2a, distributed: $m кН·м/м}
          - span: a
          - pulley: $M_a кН·м
          - span: 0.5a
          - bearing: B
          - span: 0.5a
          - pulley: balance
      7: # two distributed torques
        shaft:
          - {span: 1.5a, distributed: $m кН·м/м}
          - torque: $M_a кН·м
          - span: a
          - torque: -$M_b кН·м
          - {span: 1.5a, distributed: -$m кН·м/м}
          - fixed: A
      8: # torques that alternate
        shaft:
          - fixed: A
          - span: a
          - torque: $M_a кН·м
          - span: a
          - torque: -$M_b кН·м
          - span: 1.2a
          - torque: $M_c кН·м
          - span: 0.8a
          - torque: -$M_a кН·м
      9: # two driving pulleys
        shaft:
          - pulley: $M_a кН·м
          - span: 0.5a
          - bearing: A
          - span: a
          - pulley: -$M_b кН·м
          - span: 1.5a
          - pulley: balance
          - span: a
          - bearing: B
          - span: 0.5a
          - pulley: -$M_a кН·м
      10: # a distributed torque beside the clamp
        shaft:
          - fixed: A
          - {span: 2a, distributed: -$m кН·м/м}
          - torque: $M_b кН·м
          - span: a
          - torque: -$M_c кН·м
          - span: a
          - torque: $M_a кН·м
  beam:
    tables:
      - name: {uk: Таблиця 6, ru: Таблица 6}
        columns:
          scheme: {by: б}
          q: {by: а, unit: кН/м, spread: 3, step: 1}
          F: {by: а, unit: кН, spread: 5, step: 1}
          M: {by: а, unit: кН·м, spread: 5, step: 1}
          a: {by: а, unit: м, spread: 0.1, step: 0.05}
        rows:
          1: [1,  16, 30, 20, 1]
          2: [2,  20, 24, 30, 1.2]
          3: [3,  12, 40, 25, 1.4]
          4: [4,  24, 36, 18, 1]
          5: [5,  18, 20, 36, 1.3]
          6: [6,  14, 45, 28, 1.1]
          7: [7,  22, 28, 40, 0.9]
          8: [8,  15, 32, 22, 1.5]
          9: [9,  25, 42, 32, 1.2]
          0: [10, 20, 25, 24, 1.1]
    task:
      kind: beam
      heading: {uk: Згин балки з повною перевіркою міцності, ru: Изгиб балки с полной проверкой прочности}
      material: {name: steel, E: 200 ГПа}
      allow: {normal: 160 МПа, shear: 100 МПа}
      section: {shape: i_beam}
      compare: [{shape: rectangle, width: b, height: 2b}, {shape: circle, diameter: d}]
      find: [b, d]
    schemes:
      1: # an overhang on the right
        deflection_at: [5a]
        beam:
          - pin: A
          - load: $q кН/м
          - span: 3a
          - moment: $M кН·м
          - span: a
          - roller: B
          - span: a
          - force: $F кН
      2: # an overhang on the left
        deflection_at: [0]
        beam:
          - load: $q кН/м
          - span: a
          - pin: A
          - span: 2a
          - force: $F кН
          - span: 2a
          - roller: B
          - moment: -$M кН·м
      3: # a simple span
        deflection_at: [2a]
        beam:
          - pin: A
          - moment: $M кН·м
          - span: a
          - force: $F кН
          - span: a
          - load: $q кН/м
          - span: 2a
          - roller: B
      4: # two overhangs
        deflection_at: [5a]
        beam:
          - force: $F кН
          - span: a
          - pin: A
          - load: $q кН/м
          - span: 3a
          - roller: B
          - span: a
          - moment: -$M кН·м
      5: # a cantilever clamped on the left
        deflection_at: [2.5a]
        beam:
          - fixed: A
          - span: a
          - moment: $M кН·м
          - load: $q кН/м
          - span: 1.5a
          - force: -$F кН
      6: # a cantilever clamped on the right
        deflection_at: [0]
        beam:
          - moment: $M кН·м
          - span: 0.5a
          - force: $F кН
          - span: 0.5a
          - load: $q кН/м
          - span: 1.5a
          - fixed: A
      7: # a load that runs over a support
        deflection_at: [2a]
        beam:
          - pin: A
          - span: a
          - moment: -$M кН·м
          - span: a
          - force: $F кН
          - {load: $q кН/м, from: 2a, to: 5a}
          - span: 2a
          - roller: B
          - span: a
      8: # a hinged beam
        deflection_at: [1.5a]
        beam:
          - fixed: A
          - span: 0.5a
          - force: $F кН
          - span: a
          - hinge: C
          - load: $q кН/м
          - span: 2.5a
          - roller: B
          - moment: $M кН·м
      9: # a force that lifts the overhang
        deflection_at: [0]
        beam:
          - force: -$F кН
          - span: a
          - pin: A
          - load: $q кН/м
          - span: 2a
          - moment: -$M кН·м
          - span: 1.5a
          - roller: B
      10: # loads at both ends, and a force between
        deflection_at: [3a]
        beam:
          - load: $q кН/м
          - span: a
          - pin: A
          - span: 2a
          - force: $F кН
          - span: a
          - moment: $M кН·м
          - span: a
          - roller: B
          - load: $q кН/м
          - span: a
  continuous:
    tables:
      - name: {uk: Таблиця 7, ru: Таблица 7}
        columns:
          scheme: {by: б}
          q: {by: а, unit: кН/м, spread: 2, step: 1}
          F: {by: а, unit: кН, spread: 5, step: 1}
          M: {by: а, unit: кН·м, spread: 4, step: 1}
          l: {by: а, unit: м, spread: 0.4, step: 0.2}
        rows:
          1: [1,  12, 30, 20, 4]
          2: [2,  16, 40, 24, 5]
          3: [3,  10, 36, 30, 4.4]
          4: [4,  18, 25, 16, 3.6]
          5: [5,  14, 48, 28, 4.8]
          6: [6,  20, 32, 36, 4]
          7: [7,  15, 45, 18, 5.2]
          8: [8,  11, 28, 26, 6]
          9: [9,  17, 50, 32, 4.2]
          0: [10, 13, 35, 22, 5.6]
    task:
      kind: beam
      heading: {uk: Нерозрізна балка, ru: Неразрезная балка}
      material: {name: steel, E: 200 ГПа}
      allow: {normal: 160 МПа}
      section: {shape: i_beam}
    schemes:
      1: # three spans, loaded at the ends
        beam:
          - pin: A
          - load: $q кН/м
          - span: l
          - roller: B
          - span: l
          - roller: C
          - span: 0.5l
          - force: $F кН
          - span: 0.5l
          - roller: D
      2: # three spans, the middle one longer
        beam:
          - pin: A
          - moment: $M кН·м
          - span: 0.75l
          - roller: B
          - load: $q кН/м
          - span: 1.25l
          - roller: C
          - span: 0.75l
          - roller: D
      3: # clamped on the left
        beam:
          - fixed: A
          - load: $q кН/м
          - span: l
          - roller: B
          - span: 0.5l
          - force: $F кН
          - span: 0.5l
          - roller: C
      4: # clamped on the right
        beam:
          - roller: A
          - moment: $M кН·м
          - span: 0.75l
          - roller: B
          - load: $q кН/м
          - span: l
          - fixed: C
      5: # a clamp and an overhang
        beam:
          - fixed: A
          - span: l
          - roller: B
          - load: $q кН/м
          - span: l
          - roller: C
          - span: 0.25l
          - force: $F кН
      6: # an overhang on the left
        beam:
          - load: $q кН/м
          - span: 0.25l
          - roller: A
          - span: 0.5l
          - force: $F кН
          - span: 0.5l
          - roller: B
          - span: 0.75l
          - fixed: C
      7: # three spans and an overhang
        beam:
          - force: $F кН
          - span: 0.25l
          - pin: A
          - span: l
          - roller: B
          - load: $q кН/м
          - span: l
          - roller: C
          - span: 0.75l
          - roller: D
      8: # a load over two spans
        beam:
          - pin: A
          - {load: $q кН/м, from: 0, to: 1.75l}
          - span: 0.75l
          - roller: B
          - span: l
          - roller: C
          - span: l
          - roller: D
          - moment: -$M кН·м
      9: # a couple inside a span
        beam:
          - fixed: A
          - span: 0.5l
          - moment: $M кН·м
          - span: 0.5l
          - roller: B
          - {load: $q кН/м, from: l, to: 2.25l}
          - span: l
          - roller: C
          - span: 0.25l
      10: # two forces in one span
        beam:
          - roller: A
          - span: 0.25l
          - force: $F кН
          - span: 0.5l
          - force: $F кН
          - span: 0.25l
          - roller: B
          - load: $q кН/м
          - span: 0.75l
          - fixed: C
  frame:
    tables:
      - name: {uk: Таблиця 8, ru: Таблица 8}
        columns:
          scheme: {by: б}
          q: {by: а, unit: кН/м, spread: 2, step: 1}
          F: {by: а, unit: кН, spread: 3, step: 1}
          M: {by: а, unit: кН·м, spread: 3, step: 1}
          l: {by: а, unit: м, spread: 0.4, step: 0.2}
          h: {by: а, unit: м, spread: 0.2, step: 0.2}
        rows:
          1: [1,  10, 16, 15, 4,   3]
          2: [2,  12, 20, 20, 3.6, 2.8]
          3: [3,  8,  12, 24, 5,   3.6]
          4: [4,  14, 24, 12, 4.4, 3.2]
          5: [5,  16, 18, 18, 3.2, 2.4]
          6: [6,  9,  22, 25, 4.8, 3]
          7: [7,  15, 14, 16, 4,   3.4]
          8: [8,  11, 25, 22, 3.6, 2.6]
          9: [9,  13, 15, 28, 4.2, 3]
          0: [10, 10, 20, 14, 5.2, 4]
    task:
      kind: frame
      heading: {uk: Статично невизначувана рама, ru: Статически неопределимая рама}
      material: {name: steel, E: 200 ГПа}
      allow: {normal: 160 МПа}
      section: {shape: i_beam}
    schemes:
      1: # a knee, clamped and on a roller
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0, y: h}
          - {node: C, x: l, y: h}
          - member: [A, B]
          - member: [B, C]
          - fixed: A
          - roller: C
          - {load: $q кН/м, over: [B, C]}
          - {force: $F кН, at: B, angle: 0°}
      2: # a knee on two pins
        frame:
          - {node: A, x: 0, y: h}
          - {node: B, x: l, y: h}
          - {node: C, x: l, y: 0.5h}
          - {node: D, x: l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - pin: A
          - pin: D
          - {load: $q кН/м, over: [A, B]}
          - {force: $F кН, at: C, angle: 180°}
      3: # a portal on two pins
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0, y: h}
          - {node: C, x: l, y: h}
          - {node: D, x: l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - pin: A
          - pin: D
          - {load: $q кН/м, over: [B, C]}
          - {force: $F кН, at: B, angle: 0°}
      4: # a portal, clamped and on a roller
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0, y: h}
          - {node: C, x: 0.5l, y: h}
          - {node: D, x: l, y: h}
          - {node: E, x: l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - member: [D, E]
          - fixed: A
          - roller: E
          - {load: $q кН/м, over: [A, B], angle: 0°}
          - {force: $F кН, at: C}
      5: # a T with an overhang
        frame:
          - {node: A, x: 0, y: h}
          - {node: B, x: l, y: h}
          - {node: C, x: 1.25l, y: h}
          - {node: D, x: l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [D, B]
          - roller: A
          - fixed: D
          - {load: $q кН/м, over: [A, B]}
          - {force: $F кН, at: C}
      6: # posts of two heights
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0, y: h}
          - {node: C, x: l, y: h}
          - {node: D, x: l, y: 0.5h}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - pin: A
          - pin: D
          - {load: $q кН/м, over: [A, B], angle: 0°}
          - {moment: $M кН·м, at: C}
      7: # a step
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0.5l, y: 0}
          - {node: C, x: 0.5l, y: h}
          - {node: D, x: 1.25l, y: h}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - fixed: A
          - roller: D
          - {force: $F кН, at: B}
          - {load: $q кН/м, over: [C, D]}
      8: # a post that hangs from a clamped beam
        frame:
          - {node: A, x: 0, y: h}
          - {node: B, x: 0.5l, y: h}
          - {node: C, x: l, y: h}
          - {node: D, x: l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [C, D]
          - fixed: A
          - {roller: D, angle: 0°}
          - {force: $F кН, at: B}
          - {load: $q кН/м, over: [C, D], angle: 180°}
      9: # a post under a beam of two spans
        frame:
          - {node: A, x: 0, y: h}
          - {node: B, x: 0.75l, y: h}
          - {node: C, x: 1.5l, y: h}
          - {node: D, x: 0.75l, y: 0}
          - member: [A, B]
          - member: [B, C]
          - member: [D, B]
          - roller: A
          - roller: C
          - pin: D
          - {load: $q кН/м, over: [A, B]}
          - {force: $F кН, at: C, angle: 180°}
      10: # a post that rises past the beam
        frame:
          - {node: A, x: 0, y: 0}
          - {node: B, x: 0, y: h}
          - {node: C, x: 0, y: 1.5h}
          - {node: D, x: l, y: h}
          - member: [A, B]
          - member: [B, C]
          - member: [B, D]
          - pin: A
          - pin: D
          - {force: $F кН, at: C, angle: 0°}
          - {load: $q кН/м, over: [B, D]}
          - {moment: $M кН·м, at: D}
  oblique:
    tables:
      - name: {uk: Таблиця 9, ru: Таблица 9}
        columns:
          scheme: {by: б}
          q: {by: а, unit: кН/м, spread: 0.4, step: 0.1}
          F: {by: а, unit: кН, spread: 0.8, step: 0.2}
          l: {by: а, unit: м, spread: 0.2, step: 0.1}
          alpha: {by: а, unit: град, spread: 3, step: 1}
        rows:
          1: [1,  2,   4,   3,   15]
          2: [2,  2.5, 5,   3.6, 20]
          3: [3,  3,   6,   3.2, 25]
          4: [4,  1.8, 3.6, 4,   12]
          5: [5,  3.5, 4.4, 2.8, 30]
          6: [6,  2.2, 7,   3.4, 18]
          7: [7,  2.8, 5.6, 3,   22]
          8: [8,  3.2, 3,   3.8, 10]
          9: [9,  2.4, 6.4, 2.6, 28]
          0: [10, 4,   5,   3.2, 16]
    task:
      kind: beam
      heading: {uk: Косий згин, ru: Косой изгиб}
    schemes:
      1: # a timber purlin
        material: {name: wood, E: 10 ГПа}
        allow: {normal: 10 МПа}
        find: b
        round: {to: 10 мм}
        section: {shape: rectangle, width: b, height: 1.5b}
        tilt: $alpha°
        beam:
          - pin: A
          - load: $q кН/м
          - span: l
          - roller: B
      2: # a channel purlin with a force
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        section: {shape: channel}
        tilt: $alpha°
        beam:
          - pin: A
          - {load: $q кН/м, from: 0, to: l}
          - span: 0.5l
          - force: $F кН
          - span: 0.5l
          - roller: B
      3: # an I-beam cantilever
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        section: {shape: i_beam}
        tilt: -$alpha°
        beam:
          - fixed: A
          - load: $q кН/м
          - span: 0.4l
          - force: $F кН
      4: # a timber beam with two forces
        material: {name: wood, E: 10 ГПа}
        allow: {normal: 10 МПа}
        find: b
        round: {to: 10 мм}
        section: {shape: rectangle, width: b, height: 2b}
        tilt: -$alpha°
        beam:
          - pin: A
          - span: 0.25l
          - force: $F кН
          - span: 0.5l
          - force: $F кН
          - span: 0.25l
          - roller: B
      5: # an I-beam with an overhang
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        section: {shape: i_beam}
        tilt: $alpha°
        beam:
          - pin: A
          - load: $q кН/м
          - span: l
          - roller: B
          - span: 0.3l
          - force: $F кН
      6: # a box under a force
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        find: t
        round: {to: 1 мм}
        section: {shape: parts, parts: [{shape: rectangle, width: 8t, height: 14t}, {shape: rectangle, width: 6t, height: 12t, hole: true}]}
        tilt: $alpha°
        beam:
          - pin: A
          - span: 0.4l
          - force: $F кН
          - span: 0.6l
          - roller: B
      7: # a timber cantilever
        material: {name: wood, E: 10 ГПа}
        allow: {normal: 10 МПа}
        find: b
        round: {to: 10 мм}
        section: {shape: rectangle, width: b, height: 2b}
        tilt: $alpha°
        beam:
          - force: $F кН
          - span: 0.2l
          - load: $q кН/м
          - span: 0.3l
          - fixed: A
      8: # a channel with two overhangs
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        section: {shape: channel}
        tilt: -$alpha°
        beam:
          - {load: $q кН/м, from: 0, to: 1.4l}
          - span: 0.2l
          - pin: A
          - span: l
          - roller: B
          - span: 0.2l
      9: # an I-beam that is loaded on one half
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        section: {shape: i_beam}
        tilt: -$alpha°
        beam:
          - pin: A
          - load: $q кН/м
          - span: 0.5l
          - force: $F кН
          - span: 0.5l
          - roller: B
      10: # a box with an overhang
        material: {name: steel, E: 200 ГПа}
        allow: {normal: 160 МПа}
        find: t
        round: {to: 1 мм}
        section: {shape: parts, parts: [{shape: rectangle, width: 8t, height: 14t}, {shape: rectangle, width: 6t, height: 12t, hole: true}]}
        tilt: -$alpha°
        beam:
          - force: $F кН
          - span: 0.25l
          - pin: A
          - load: $q кН/м
          - span: l
          - roller: B
  eccentric:
    tables:
      - name: {uk: Таблиця 10, ru: Таблица 10}
        columns:
          scheme: {by: б}
          a: {by: а, unit: см, spread: 0.5, step: 0.5}
          b: {by: а, unit: см, spread: 0.5, step: 0.5}
          R_t: {by: а, unit: МПа, spread: 3, step: 1}
          R_c: {by: а, unit: МПа, spread: 10, step: 5}
        rows:
          1: [1,  3,   4,   30, 120]
          2: [2,  4,   3,   25, 100]
          3: [3,  5,   4,   35, 130]
          4: [4,  3.5, 5,   28, 110]
          5: [5,  4.5, 6,   32, 120]
          6: [6,  6,   5,   24, 90]
          7: [7,  4,   4.5, 36, 140]
          8: [8,  5.5, 4,   30, 110]
          9: [9,  3,   3.5, 26, 100]
          0: [10, 5,   6,   34, 130]
    task:
      kind: eccentric
      heading: {uk: Позацентровий стиск чавунної стійки, ru: Внецентренное сжатие чугунной стойки}
      force: F
      find: F
      allow: {tension: $R_t МПа, compression: $R_c МПа}
    schemes:
      1: # a T, loaded at a corner of its flange
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 2b, base: 0}
            - {shape: rectangle, width: 3a, height: b, base: 2b}
        at: {x: 1.5a, y: 3b}
      2: # a cross
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 3b}
            - {shape: rectangle, width: a, height: b, right: -0.5a}
            - {shape: rectangle, width: a, height: b, left: 0.5a}
        at: {x: 0.5a, y: 1.5b}
      3: # a box
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 3a, height: 4b}
            - {shape: rectangle, width: 2a, height: 3b, hole: true}
        at: {x: -1.5a, y: b}
      4: # a trough
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 4a, height: b, base: 0}
            - {shape: rectangle, width: a, height: 2b, left: -2a, base: b}
            - {shape: rectangle, width: a, height: 2b, right: 2a, base: b}
        at: {x: a, y: 3b}
      5: # an I with unequal flanges
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 4a, height: b, base: 0}
            - {shape: rectangle, width: a, height: 2b, base: b}
            - {shape: rectangle, width: 2a, height: b, base: 3b}
        at: {x: -2a, y: b}
      6: # a rectangle with a hole off its centre
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 3a, height: 4b}
            - {shape: circle, diameter: 1.5a, y: 0.5b, hole: true}
        at: {x: a, y: -2b}
      7: # a rectangle under a semicircle
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 3a, height: 2b, upper: 0}
            - {shape: semicircle, diameter: 3a, base: 0}
        at: {x: 1.5a, y: -b}
      8: # a gable
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 3a, height: 2b, upper: 0}
            - {shape: isosceles_triangle, width: 3a, height: 1.5b, base: 0}
        at: {x: -1.5a, y: 0}
      9: # a T on its side
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 4b, left: 0}
            - {shape: rectangle, width: 2a, height: 1.5b, left: a}
        at: {x: 3a, y: -0.75b}
      10: # an H
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 3b, right: -a}
            - {shape: rectangle, width: 2a, height: b}
            - {shape: rectangle, width: a, height: 3b, left: a}
        at: {x: a, y: -1.5b}
  shaft:
    tables:
      - name: {uk: Таблиця 11, ru: Таблица 11}
        columns:
          scheme: {by: б}
          N_a: {by: а, unit: кВт, spread: 2, step: 0.5}
          N_b: {by: а, unit: кВт, spread: 1, step: 0.5}
          n: {by: а, unit: об/хв, spread: 20, step: 10}
          a: {by: а, unit: м, spread: 0.02, step: 0.01}
          D_a: {by: а, unit: м, spread: 0.04, step: 0.02}
          D_b: {by: а, unit: м, spread: 0.02, step: 0.02}
          D_c: {by: а, unit: м, spread: 0.02, step: 0.02}
          beta: {by: а, unit: град, spread: 5, step: 5}
        rows:
          1: [1,  12, 5,   300, 0.2,  0.5,  0.24, 0.36, 30]
          2: [2,  18, 8,   420, 0.25, 0.6,  0.3,  0.44, 45]
          3: [3,  15, 6,   360, 0.18, 0.44, 0.2,  0.3,  60]
          4: [4,  22, 9,   500, 0.3,  0.56, 0.28, 0.4,  20]
          5: [5,  10, 4,   240, 0.22, 0.48, 0.26, 0.38, 40]
          6: [6,  25, 11,  600, 0.28, 0.52, 0.22, 0.34, 50]
          7: [7,  20, 7,   400, 0.24, 0.64, 0.32, 0.46, 35]
          8: [8,  14, 5.5, 280, 0.2,  0.6,  0.3,  0.42, 25]
          9: [9,  30, 12,  720, 0.26, 0.46, 0.2,  0.32, 55]
          0: [10, 16, 10,  450, 0.16, 0.4,  0.24, 0.3,  65]
    task:
      kind: shaft
      heading: {uk: Згин із крученням вала, ru: Изгиб с кручением вала}
      speed: $n об/хв
      material: сталь 45
      allow: {normal: 70 МПа}
    schemes:
      1: # an overhung pulley drives a gear
        theory: III
        shaft:
          - {pulley: $N_a кВт, diameter: $D_a м, angle: $beta°}
          - span: a
          - bearing: A
          - span: 1.5a
          - {gear: balance, diameter: $D_b м, mesh: 270°}
          - span: a
          - bearing: B
      2: # a countershaft with two gears
        theory: IV
        shaft:
          - bearing: A
          - span: a
          - {gear: $N_a кВт, diameter: $D_a м, mesh: 270°}
          - span: 1.5a
          - {gear: balance, diameter: $D_b м, mesh: 0°}
          - span: a
          - bearing: B
      3: # two pulleys between the bearings
        theory: III
        shaft:
          - bearing: A
          - span: a
          - {pulley: $N_a кВт, diameter: $D_a м, angle: $beta°}
          - span: 2a
          - {pulley: balance, diameter: $D_c м, angle: 180°}
          - span: a
          - bearing: B
      4: # both wheels are overhung
        theory: IV
        shaft:
          - {gear: $N_a кВт, diameter: $D_b м, mesh: 90°}
          - span: 0.8a
          - bearing: A
          - span: 3a
          - bearing: B
          - span: a
          - {pulley: balance, diameter: $D_a м, angle: -$beta°}
      5: # the middle pulley drives two others
        theory: III
        shaft:
          - bearing: A
          - span: a
          - {pulley: $N_a кВт, diameter: $D_c м, angle: 90°}
          - span: a
          - {pulley: balance, diameter: $D_a м, angle: $beta°}
          - span: a
          - bearing: B
          - span: 0.8a
          - {pulley: $N_b кВт, diameter: $D_c м, angle: 0°}
      6: # a gear drives an overhung pulley
        theory: IV
        shaft:
          - bearing: A
          - span: 1.2a
          - {gear: $N_a кВт, diameter: $D_b м, mesh: 180°}
          - span: 1.2a
          - bearing: B
          - span: a
          - {pulley: balance, diameter: $D_a м, angle: -$beta°}
      7: # a pulley drives two gears
        theory: III
        shaft:
          - {pulley: balance, diameter: $D_a м, angle: $beta°}
          - span: a
          - bearing: A
          - span: a
          - {gear: $N_a кВт, diameter: $D_b м, mesh: 90°}
          - span: 1.5a
          - {gear: $N_b кВт, diameter: $D_b м, mesh: 180°}
          - span: a
          - bearing: B
      8: # an overhung pinion
        theory: IV
        shaft:
          - bearing: A
          - span: 1.5a
          - {pulley: $N_a кВт, diameter: $D_a м, angle: -$beta°}
          - span: a
          - bearing: B
          - span: 0.6a
          - {gear: balance, diameter: $D_b м, mesh: 90°}
      9: # a gear between two overhung pulleys
        theory: III
        shaft:
          - {pulley: $N_b кВт, diameter: $D_c м, angle: 90°}
          - span: a
          - bearing: A
          - span: 1.5a
          - {gear: balance, diameter: $D_b м, mesh: 0°}
          - span: 1.5a
          - bearing: B
          - span: a
          - {pulley: $N_a кВт, diameter: $D_a м, angle: $beta°}
      10: # driven through a coupling
        theory: IV
        shaft:
          - torque: balance
          - span: 0.8a
          - bearing: A
          - span: a
          - {gear: $N_a кВт, diameter: $D_b м, mesh: 270°}
          - span: 1.5a
          - {pulley: $N_b кВт, diameter: $D_a м, angle: $beta°}
          - span: a
          - bearing: B
  column:
    tables:
      - name: {uk: Таблиця 12, ru: Таблица 12}
        columns:
          scheme: {by: б}
          F: {by: а, unit: кН, spread: 30, step: 5}
          l: {by: а, unit: м, spread: 0.2, step: 0.1}
        rows:
          1: [1,  300, 3]
          2: [2,  420, 2.6]
          3: [3,  360, 3.4]
          4: [4,  500, 2.8]
          5: [5,  280, 3.6]
          6: [6,  450, 3.2]
          7: [7,  340, 2.5]
          8: [8,  550, 3]
          9: [9,  400, 3.5]
          0: [10, 480, 2.7]
    task:
      kind: column
      heading: {uk: Стійкість стиснутого стрижня, ru: Устойчивость сжатого стержня}
      force: $F кН
      length: $l м
      material: Ст.3
      allow: {normal: 160 МПа}
    schemes:
      1: # an I-beam
        ends: fixed_pinned
        section: {shape: i_beam}
      2: # a tube
        ends: pinned_pinned
        find: d
        section: {shape: ring, diameter: d, inner: 0.8d}
      3: # two channels, set apart until both planes are alike
        ends: fixed_free
        find: c
        section:
          shape: parts
          parts:
            - {shape: channel, mirror: true, right: -c/2}
            - {shape: channel, left: c/2}
      4: # a box
        ends: pinned_pinned
        find: a
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 1.5a}
            - {shape: rectangle, width: 0.8a, height: 1.3a, hole: true}
      5: # a T of two angles
        ends: fixed_pinned
        section:
          shape: parts
          parts:
            - {shape: angle, legs: equal, mirror: true, right: -5 мм, base: 0}
            - {shape: angle, legs: equal, left: 5 мм, base: 0}
      6: # a solid rectangle, held differently in its two planes
        ends: {x: pinned_pinned, y: fixed_fixed}
        find: a
        section: {shape: rectangle, width: a, height: 1.8a}
      7: # a square with a round bore
        ends: fixed_free
        find: a
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: a}
            - {shape: circle, diameter: 0.85a, hole: true}
      8: # a cross of plates
        ends: fixed_fixed
        find: a
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: 0.15a, height: a}
            - {shape: rectangle, width: 0.425a, height: 0.15a, right: -0.075a}
            - {shape: rectangle, width: 0.425a, height: 0.15a, left: 0.075a}
      9: # two channels, toe to toe
        ends: pinned_pinned
        section:
          shape: parts
          parts:
            - {shape: channel, right: 0}
            - {shape: channel, mirror: true, left: 0}
      10: # a welded I
        ends: fixed_pinned
        find: a
        section:
          shape: parts
          parts:
            - {shape: rectangle, width: a, height: 0.1a, upper: -0.4a}
            - {shape: rectangle, width: 0.08a, height: 0.8a}
            - {shape: rectangle, width: a, height: 0.1a, base: 0.4a}
  impact:
    tables:
      - name: {uk: Таблиця 13, ru: Таблица 13}
        columns:
          scheme: {by: б}
          Q: {by: а, unit: Н, spread: 100, step: 10}
          h: {by: а, unit: см, spread: 1, step: 0.5}
          l: {by: а, unit: м, spread: 0.2, step: 0.1}
          c: {by: а, unit: мм/кН, spread: 2, step: 1}
          i_beam: {by: а, label: {uk: Двотавр, ru: Двутавр}}
        rows:
          1: [1,  600,  6,  2.4, 12, 20]
          2: [2,  800,  7,  3,   15, 22]
          3: [3,  700,  8,  2.8, 10, 24]
          4: [4,  1000, 6,  3.2, 8,  24]
          5: [5,  900,  9,  3.6, 14, 27]
          6: [6,  500,  10, 2.6, 18, 22]
          7: [7,  1100, 5,  3,   9,  24]
          8: [8,  750,  7,  2.5, 16, 22]
          9: [9,  1200, 8,  3.4, 10, 30]
          0: [10, 850,  6,  2.8, 20, 20]
    task:
      kind: impact
      heading: {uk: Поперечний удар по балці, ru: Поперечный удар по балке}
      material: {name: steel, E: 200 ГПа}
      allow: {normal: 160 МПа}
      section: {shape: i_beam, number: $i_beam}
    schemes:
      1: # at mid-span
        beam:
          - pin: A
          - span: 0.5l
          - {drop: $Q Н, height: $h см}
          - span: 0.5l
          - {roller: B, compliance: $c мм/кН}
      2: # near the rigid support
        beam:
          - pin: A
          - span: 0.25l
          - {drop: $Q Н, height: $h см}
          - span: 0.75l
          - {roller: B, compliance: $c мм/кН}
      3: # near the spring
        beam:
          - {roller: A, compliance: $c мм/кН}
          - span: 0.3l
          - {drop: $Q Н, height: $h см}
          - span: 0.7l
          - pin: B
      4: # on an overhang beyond the spring
        beam:
          - pin: A
          - span: l
          - {roller: B, compliance: $c мм/кН}
          - span: 0.25l
          - {drop: $Q Н, height: $h см}
      5: # on an overhang beyond the rigid support
        beam:
          - {drop: $Q Н, height: $h см}
          - span: 0.4l
          - pin: A
          - span: l
          - {roller: B, compliance: $c мм/кН}
      6: # on two springs
        beam:
          - {pin: A, compliance: $c мм/кН}
          - span: 0.4l
          - {drop: $Q Н, height: $h см}
          - span: 0.6l
          - {roller: B, compliance: $c мм/кН}
      7: # on a span that hangs from a cantilever
        beam:
          - fixed: A
          - span: 0.4l
          - hinge: C
          - span: 0.4l
          - {drop: $Q Н, height: $h см}
          - span: 0.4l
          - {roller: B, compliance: $c мм/кН}
      8: # on an overhang, with two springs
        beam:
          - {drop: $Q Н, height: $h см}
          - span: 0.3l
          - {pin: A, compliance: $c мм/кН}
          - span: l
          - {roller: B, compliance: $c мм/кН}
      9: # on the second part of a hinged beam
        beam:
          - pin: A
          - span: 0.75l
          - {roller: B, compliance: $c мм/кН}
          - span: 0.25l
          - hinge: D
          - span: 0.3l
          - {drop: $Q Н, height: $h см}
          - span: 0.3l
          - roller: C
      10: # on the overhang of a hinged beam
        beam:
          - fixed: A
          - span: 0.3l
          - hinge: C
          - span: 0.6l
          - {roller: B, compliance: $c мм/кН}
          - span: 0.3l
          - {drop: $Q Н, height: $h см}
