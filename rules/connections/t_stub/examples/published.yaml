title: Published examples of T-stubs
applies_to: t_stub

examples:
  - title: Flange 10 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    note: &mode_1 Mode 1 comes out up to 1.3 % above the published figure. The cause was not found.
    design: &tee
      flange: {t: 10, b: 300, fy: 235, fu: 360}
      web: {t: 20, a: 10, grade: S235}
      method: 2
      prying: assumed
      bolt: {size: M24, class: 8.8, dw: 41.6}
      layout: {n1: 1, e1: 50, gauge: 165}
    expect: {F_tee_Rd: 44 within 1.4%}
  - title: Flange 15 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    note: *mode_1
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 15, web.a: 10}
    expect: {F_tee_Rd: 98 within 1.4%}
  - title: Flange 20 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    note: *mode_1
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 20, web.a: 10}
    expect: {F_tee_Rd: 174 within 1.4%}
  - title: Flange 30 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 30, web.a: 13.5}
    expect: {F_tee_Rd: 305}
  - title: Flange 40 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 40, web.a: 13.5}
    expect: {F_tee_Rd: 371}
  - title: Flange 50 mm, gauge 165 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 50, web.a: 13.5}
    expect: {F_tee_Rd: 407}
  - title: Flange 25 mm, gauge 165 mm, length 100 mm, class 4.8
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 4.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 25, web.a: 10}
    expect: {F_tee_Rd: 164}
  - title: Flange 25 mm, gauge 165 mm, length 100 mm, class 10.9
    source: IDEA T-stubs
    note: *mode_1
    design: {<<: *tee, bolt: {size: M24, class: 10.9, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 165}, flange.t: 25, web.a: 10}
    expect: {F_tee_Rd: 273 within 1.4%}
  - title: Flange 20 mm, gauge 110 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 110}, flange.t: 20, web.a: 7}
    expect: {F_tee_Rd: 282}
  - title: Flange 20 mm, gauge 240 mm, length 100 mm, class 8.8
    source: IDEA T-stubs
    note: *mode_1
    design: {<<: *tee, bolt: {size: M24, class: 8.8, dw: 41.6}, layout: {n1: 1, e1: 50, gauge: 240}, flange.t: 20, web.a: 7}
    expect: {F_tee_Rd: 107 within 1.4%}
  - title: Flange 20 mm, gauge 110 mm, length 250 mm, class 10.9
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 10.9, dw: 41.6}, layout: {n1: 1, e1: 125, gauge: 110}, flange.t: 20, web.a: 7}
    expect: {F_tee_Rd: 423}
  - title: Flange 20 mm, gauge 110 mm, length 400 mm, class 10.9
    source: IDEA T-stubs
    design: {<<: *tee, bolt: {size: M24, class: 10.9, dw: 41.6}, layout: {n1: 1, e1: 200, gauge: 110}, flange.t: 20, web.a: 7}
    expect: {F_tee_Rd: 433}
