# By the lever rule the rods take 2F/3 and F/3; the first passes its limit by 2 %.
problems:
  - kind: rods
    allow: {normal: 160 MPa}
    beam: [{rod: 1 m, area: 250 mm^2}, {span: 1 m}, {force: 61.2 kN}, {span: 2 m}, {rod: 1.5 m, area: 250 mm^2}]
