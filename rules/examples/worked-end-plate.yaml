title: Worked designs of the type end_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: end_plate

examples:
  - title: Design 0
    design:
      type: end_plate
      bolt: {size: M20, class: 6.8}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S355, notch: {length: 39, depth: 68}}
      weld: {a: 6}
      loads: [{V: 674, tie: 361}]
      support: {t: 14, grade: S275, depth: 200}
      layout: {n1: 1, p1: 125, e1: 71, gauge: 69}
      plate: {t: 10, grade: S275, b: 164, top: 68}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bearing: 3.2655, notch_bending: 0.11806, notch_length: 0.078801, tie_plate: 2.3074, tie_web: 0.47959, support_tying: 1.4153, plate_is_flexible: pass, usual_details: fail}
  - title: Design 1
    design:
      type: end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235}
      weld: {a: 4}
      loads: [{V: -419}]
      exposure: exposed
      support: {t: 9, grade: S275, depth: 300, e2: 38}
      layout: {n1: 2, p1: 90, e1: 38, gauge: 83}
      plate: {t: 8, grade: S355, b: 146, top: 89}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {bolt_group_shear: 1.3361, plate_bearing: 1.2562, support_bearing: 0.67668, plate_gross_shear: 1.0948, plate_net_shear: 0.94844, plate_block_tearing: 1.0302, plate_bending: not_applicable, web_shear: 3.6174, beam_shear: 1.2546, support_shear: 0.98919, weld.thinnest_welded_part: 0.62500, plate_fits_web: pass, bolt_clears_web: 0.50470, t_ductile: 11.988, volume: 3.5552e+05}
  - title: Design 2
    design:
      type: end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275, notch: {length: 222, depth: 57, bottom: 61}}
      weld: {a: 4}
      loads: [{V: 185, tie: 97}]
      support: {t: 6, grade: S355, depth: 300}
      layout: {n1: 1, p1: 74, e1: 60, gauge: 96}
      plate: {t: 12, grade: S355, b: 212, top: 42}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: 0.45649, beam_shear: 2.4095, notch_depth: 1.3864, usual_details: pass}
  - title: Design 3
    design:
      type: end_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S275}
      weld: {a: 6}
      loads: [{V: 65, tie: 124}]
      layout: {n1: 5, p1: 108, e1: 71, gauge: 99}
      plate: {t: 13, grade: S275, b: 164, top: 87}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {support_bearing: not_applicable, tie_plate: 0.18139, plate_is_flexible: fail, usual_details: fail, plate_fits_web: fail}
  - title: Design 4
    design:
      type: end_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      support: {t: 14, grade: S235}
      layout: {n1: 2, p1: 72, e1: 25, gauge: 153}
      plate: {t: 20, grade: S275, b: 205, top: 47}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {tie_plate: 0.62217}
  - title: Design 8
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S355, notch: {length: 59, depth: 56, bottom: 27}}
      weld: {a: 6}
      loads: [{V: 585, tie: 205, V_other: 55}]
      support: {t: 14, grade: S355, depth: 200}
      layout: {n1: 2, p1: 56, e1: 70, gauge: 112}
      plate: {t: 10, fy: 300, fu: 450, b: 173, top: 80}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {usual_details: pass}
  - title: Design 9
    design:
      type: end_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, notch: {length: 62, depth: 64}}
      weld: {a: 4}
      loads: [{V: -342, tie: 262}]
      layout: {n1: 3, p1: 82, e1: 43, gauge: 64}
      plate: {t: 8, grade: S275, b: 130, top: 70}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_fits_web: fail}
  - title: Design 11
    design:
      type: end_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355}
      weld: {a: 4}
      loads: [{V: 199, tie: 201}]
      support: {t: 6, grade: S355, depth: 200}
      layout: {n1: 1, p1: 80, e1: 48, gauge: 60}
      plate: {t: 12, grade: S235, b: 144, top: 32}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {support_bearing: 1.1751, plate_fits_web: fail}
  - title: Design 26
    design:
      type: end_plate
      bolt: {size: M16, class: 5.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S460, notch: {length: 77, depth: 51}}
      weld: {a: 6}
      loads: [{V: -635}]
      exposure: weathering
      support: {t: 14, grade: S275, depth: 300, e2: 49}
      layout: {n1: 1, p1: 81, e1: 44, gauge: 142}
      plate: {t: 10, grade: S275, b: 229, top: 44}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_bending: 6.5623, plate_is_flexible: fail, usual_details: fail}
  - title: Design 37
    design:
      type: end_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S355, notch: {length: 183, depth: 58, bottom: 59}}
      weld: {a: 6}
      loads: [{V: 640}]
      layout: {n1: 3, p1: 54, e1: 27, gauge: 111}
      plate: {t: 8, grade: S235, b: 215, top: 31}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {plate_block_tearing: 1.8605}
