description: Beams
style: eskd
title: {discipline: Опір матеріалів}
cipher:
  length: 2
  picks: {first: 1, second: 2}
problems:
  bending:
    tables:
      - name: Таблиця 1
        columns:
          scheme: {by: first}
          F: {by: second, unit: кН}
          l: {by: second, unit: м}
          limit: {by: first, unit: МПа}
        rows:
          1: [A, 10, 2, 160]
          2: [B, 12, 3, 140]
    task:
      kind: beam
      section: {shape: i_beam}
      allow: {normal: $limit МПа}
    schemes:
      A:
        beam: [{fixed: A}, {span: l}, {force: F}]
      B:
        provisional: true
        beam: [{pin: A}, {span: l}, {force: F}, {span: l}, {roller: B}]
