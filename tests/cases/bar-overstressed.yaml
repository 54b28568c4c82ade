# σ = F/A passes its limit by 2 %, and δ = Fl/EA.
problems:
  - kind: bar
    allow: {normal: 160 MPa}
    bar: [{fixed: A}, {span: 2 m, area: 250 mm^2}, {force: 40.8 kN}]
