title: Worked designs of the type end_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: end_plate

examples:
  - title: Design 0
    design:
      type: end_plate
      bolt: {size: M20, class: 6.8, countersink: 4}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S355}
      weld: {a: 4}
      loads: [{V: 674, tie: 361}]
      layout: {n1: 4, p1: 50, e1: 61, gauge: 100}
      plate: {t: 12, grade: S275, b: 193, top: 20}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bearing: 0.96503, bearing: not_applicable, plate_gross_shear: 0.92497, plate_net_shear: 0.79142, plate_block_tearing: 0.92632, plate_bending: not_applicable, tie_plate: 0.86054, tie_punching: 0.31239, web_shear: 1.2643, tie_web: 0.25037, notch_bending: not_applicable, tie_weld: 0.52562, greatest_spacing: not_applicable, plate_is_flexible: fail, plate_fits_web: fail, usual_details: pass, t_ductile: 10.551, volume: 9.5322e+05}
  - title: Design 1
    design:
      type: end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, notch: {length: 89, depth: 46}}
      weld: {a: 4}
      loads: [{V: -419}]
      support: {t: 9, grade: S355, depth: 300, e2: 52}
      layout: {n1: 2, p1: 87, e1: 40, gauge: 62}
      plate: {t: 8, grade: S275, b: 157, top: 82}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bearing: 1.3985, bearing: 1.3985, plate_gross_shear: 1.4048, plate_net_shear: 1.0720, plate_block_tearing: 1.0118, web_shear: 3.5957, support_shear: 0.90222, plate_fits_web: pass, plate_fits_support: 0.52333}
  - title: Design 2
    design:
      type: end_plate
      bolt: {size: M24, class: 10.9, countersink: 4}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275, notch: {length: 222, depth: 57, bottom: 61}}
      weld: {a: 6}
      loads: [{V: 185, tie: 97}]
      support: {t: 6, grade: S235, depth: 200}
      layout: {n1: 2, p1: 108, e1: 63, gauge: 160}
      plate: {t: 12, grade: S355, b: 247, top: 79}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {bearing: 0.66913, tie_plate: 0.39283, beam_shear: 2.4095, support_tying: 0.79492, plate_fits_web: fail, notch_depth: 1.3864, usual_details: fail}
  - title: Design 3
    design:
      type: end_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S275, notch: {length: 115, depth: 51, bottom: 58}}
      weld: {a: 4}
      loads: [{V: 65, tie: 124}]
      layout: {n1: 3, p1: 114, e1: 47, gauge: 133}
      plate: {t: 13, fy: 300, fu: 450, b: 198, top: 87}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {notch_bending: 0.18600, plate_fits_web: fail, usual_details: fail}
  - title: Design 4
    design:
      type: end_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}, restrained: true}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      support: {t: 9, grade: S355, e2: 27}
      layout: {n1: 5, p1: 98, e1: 42, gauge: 101}
      plate: {t: 8, grade: S235, b: 146, top: 62}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {tie_plate: 0.40674, notch_bending: 0.40431}
  - title: Design 5
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, grade: S275, notch: {length: 213, depth: 67}, restrained: true}
      weld: {a: 4}
      loads: [{V: 0, tie: 274}]
      support: {t: 6, grade: S235, e1: 51, e2: 65}
      layout: {n1: 1, p1: 75, e1: 36, gauge: 148}
      plate: {t: 12, grade: S355, b: 202, top: 46}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: fail}
  - title: Design 6
    design:
      type: end_plate
      bolt: {size: M16, class: 5.8}
      beam: {h: 400, b: 178, tw: 7, tf: 11, r: 10, grade: S235}
      weld: {a: 6}
      loads: [{V: 272}]
      exposure: exposed
      support: {t: 14, grade: S275}
      layout: {n1: 1, p1: 101, e1: 54, gauge: 151}
      plate: {t: 8, grade: S355, b: 224, top: 33}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: 1.9864, plate_is_flexible: fail}
  - title: Design 9
    design:
      type: end_plate
      bolt: {size: M20, class: 5.6, countersink: 4}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, notch: {length: 62, depth: 64}}
      weld: {a: 6}
      loads: [{V: -342, tie: 262}]
      support: {t: 9, grade: S235, depth: 120, e2: 32}
      layout: {n1: 1, p1: 108, e1: 27, gauge: 101}
      plate: {t: 20, grade: S235, b: 154, top: 72}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: 3.8779, tie_plate: 2.3827, usual_details: fail}
  - title: Design 11
    design:
      type: end_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355, notch: {length: 134, depth: 63}}
      weld: {a: 4}
      loads: [{V: 199, tie: 201}]
      exposure: exposed
      support: {t: 9, grade: S275}
      layout: {n1: 2, p1: 107, e1: 69, gauge: 106}
      plate: {t: 10, grade: S275, b: 203, top: 17}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: pass}
  - title: Design 21
    design:
      type: end_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355}
      weld: {a: 4}
      loads: [{V: 428, tie: 125}]
      support: {t: 6, grade: S235, e1: 46}
      layout: {n1: 4, p1: 86, e1: 53, gauge: 94}
      plate: {t: 10, grade: S275, b: 185, top: 75}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: pass}
  - title: Design 61
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6, countersink: 4}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275}
      weld: {a: 6}
      loads: [{V: 203}]
      support: {t: 14, grade: S275, depth: 300}
      layout: {n1: 1, p1: 53, e1: 44, gauge: 61}
      plate: {t: 8, grade: S275, b: 136, top: 24}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: not_applicable, support_bearing: 0.81961, plate_is_flexible: pass}
