# An ordinary task, free to edit. Once a scheme is checked against the guide, delete “drawing” from its “origin”.
style: eskd
title: {discipline: Опір матеріалів}
problems:
  - kind: beam
    given: {F: 12 кН, l: 3 м}
    section: {shape: i_beam}
    allow: {normal: 140 МПа}
    beam:
      - pin: A
      - span: l
      - force: F
      - span: l
      - roller: B
    origin:
      course: course.yaml
      problem: bending
      cipher: 22
      rows:
        - {table: Таблиця 1, picked: "2, 2"}
      scheme: B
      drawing: provisional
