course: course.yaml
problems:
  - from: bending
  - {kind: beam, beam: [{fixed: A}, {span: 1 m}, {force: 3 kN}]}
