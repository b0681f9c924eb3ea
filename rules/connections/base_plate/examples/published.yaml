title: Published examples of base plates
applies_to: base_plate

examples:
  - title: A plate of the least thickness for its load
    source: MSB5, example 6.5
    note: It rounds the corners of the bearing area with the root fillets. Our rectangles give 1.6 % more.
    design:
      column: {h: 320, b: 300, tw: 11.5, tf: 20.5, r: 27, grade: S355}
      plate: {t: 45, h: 600, b: 600, grade: S275}
      loads: [{N: -4300}]
    expect: {f_jd: 20.0, c: 93, A_bearing: 215000 within 1.7%}
  - title: The footprint of a flange
    source: P398, example E.1
    design:
      annex: UK
      column: {section: UC 305x305x118, grade: S355}
      plate: {t: 50, h: 600, b: 600, grade: S275}
    within: 0.3%
    expect: {f_jd: 17.0, c: 112, b_flange: 243, l_flange: 531}
