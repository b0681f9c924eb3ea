title: Worked designs of the type end_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: end_plate

examples:
  - title: Design 0
    design:
      type: end_plate
      bolt: {size: M20, class: 6.8}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S355, notch: {length: 39, depth: 68}}
      weld: {a: 4}
      loads: [{V: 674, tie: 361}]
      layout: {n1: 4, p1: 50, e1: 61, gauge: 100}
      plate: {t: 12, grade: S275, b: 193, top: 20}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {support_bearing: not_applicable, bearing: not_applicable, notch_length: 0.078801, plate_is_flexible: fail, usual_details: pass, plate_fits_web: fail}
  - title: Design 1
    design:
      type: end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, restrained: false}
      weld: {a: 4}
      loads: [{V: -419}]
      support: {t: 9, grade: S355, depth: 300, e2: 52}
      layout: {n1: 2, p1: 87, e1: 40, gauge: 62}
      plate: {t: 8, grade: S275, b: 157, top: 82}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {bolt_group_shear: 1.3361, plate_bearing: 1.3985, support_bearing: 0.66114, bearing: 1.3985, plate_gross_shear: 1.4048, plate_net_shear: 1.0720, plate_block_tearing: 1.0118, plate_bending: not_applicable, web_shear: 3.5957, beam_shear: 1.2546, weld_shear: 1.5848, support_shear: 0.90222, weld.thinnest_welded_part: 0.62500, plate_fits_web: pass, plate_fits_support: 0.52333, bolt_clears_web: 0.74402, t_ductile: 13.621, volume: 3.7139e+05}
  - title: Design 2
    design:
      type: end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275, notch: {length: 222, depth: 57, bottom: 61}}
      weld: {a: 6}
      loads: [{V: 185, tie: 97}]
      support: {t: 6, grade: S275, depth: 120}
      layout: {n1: 2, p1: 156, e1: 70, gauge: 78}
      plate: {t: 12, grade: S355, b: 165, top: 79}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {tie_plate: 0.20353}
  - title: Design 3
    design:
      type: end_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S275}
      weld: {a: 4}
      loads: [{V: 65, tie: 124}]
      layout: {n1: 3, p1: 114, e1: 47, gauge: 133}
      plate: {t: 13, fy: 300, fu: 450, b: 198, top: 87}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: fail}
  - title: Design 4
    design:
      type: end_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}, restrained: true}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      layout: {n1: 4, p1: 77, e1: 33, gauge: 151}
      plate: {t: 12, grade: S355, b: 214, top: 27}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: fail}
  - title: Design 8
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S355, notch: {length: 59, depth: 56, bottom: 27}}
      weld: {a: 6}
      loads: [{V: 585, tie: 205, V_other: 55}]
      support: {t: 6, grade: S355, depth: 300, e2: 48}
      layout: {n1: 1, p1: 124, e1: 51, gauge: 81}
      plate: {t: 20, grade: S275, b: 160, top: 59}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bearing: 1.4172, bearing: 4.5351, plate_bending: 1.2297, tie_plate: 1.2783, tie_web: 0.47998, tie_punching: 0.64640, tie_weld: 0.58370, support_tying: 3.8979, plate_is_flexible: pass}
  - title: Design 9
    design:
      type: end_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, notch: {length: 62, depth: 64}}
      weld: {a: 6}
      loads: [{V: -342, tie: 262}]
      support: {t: 9, grade: S235, depth: 120, e2: 32}
      layout: {n1: 1, p1: 108, e1: 27, gauge: 101}
      plate: {t: 20, grade: S235, b: 154, top: 72}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: 3.8779, tie_plate: 1.9535, usual_details: fail}
  - title: Design 11
    design:
      type: end_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355}
      weld: {a: 4}
      loads: [{V: 199, tie: 201}]
      exposure: exposed
      support: {t: 9, grade: S275}
      layout: {n1: 2, p1: 107, e1: 69, gauge: 106}
      plate: {t: 10, grade: S275, b: 203, top: 17}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: pass}
  - title: Design 12
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355, notch: {length: 183, depth: 29, bottom: 23}}
      weld: {a: 4}
      loads: [{V: 131, V_other: 46}]
      layout: {n1: 2, p1: 122, e1: 53, gauge: 158}
      plate: {t: 20, grade: S460, b: 238, top: 61}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_block_tearing: 0.070888, notch_bending: 1.0455, plate_fits_web: fail}
  - title: Design 21
    design:
      type: end_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, notch: {length: 176, depth: 45}}
      weld: {a: 4}
      loads: [{V: 428, tie: 125}]
      support: {t: 6, grade: S235, e1: 46}
      layout: {n1: 4, p1: 86, e1: 53, gauge: 94}
      plate: {t: 10, grade: S275, b: 185, top: 75}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: pass}
  - title: Design 55
    design:
      type: end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S275, notch: {length: 64, depth: 57}, restrained: true}
      weld: {a: 4}
      loads: [{V: 145, tie: 388}]
      support: {t: 14, grade: S355, depth: 300}
      layout: {n1: 1, p1: 74, e1: 50, gauge: 61}
      plate: {t: 10, grade: S275, b: 138, top: 57}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {support_bearing: 0.36696, notch_bending: 0.40039, tie_plate: 2.1467, usual_details: fail}
