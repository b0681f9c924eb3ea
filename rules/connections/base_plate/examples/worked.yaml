title: Worked designs of the type base_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: base_plate

examples:
  - title: Design 0
    design:
      type: base_plate
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S355}
      plate: {t: 40, fy: 300, fu: 450, h: 533, b: 637}
      concrete: {fck: 12}
      weld: {a: 8}
      loads: [{N: -2204}]
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {concrete_bearing: 1.2172, column_axial: 0.16638, least_throat: 0.37500, weld.thinnest_welded_part: 0.13333, weld.least_weld_length: 0.17518, volume: 1.3581e+07}
  - title: Design 1
    design:
      type: base_plate
      column: {h: 266.7, b: 258.8, tw: 12.8, tf: 20.5, r: 12.7, grade: S235}
      plate: {t: 40, grade: S355, h: 419, b: 379}
      concrete: {fck: 12, concentration: 3}
      weld: {a: 4}
      loads: [{N: -1896, V: 36}]
      anchors: {size: M20, class: 4.8, count: 4, edge: 41, spacing: 142}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {concrete_bearing: 0.76172, base_shear: 0.073910, column_axial: 0.66257, column_shear: 0.077988, weld_shear: 0.11259, anchors_fit: 0.44795, weld.least_weld_length: 0.15601}
  - title: Design 13
    design:
      type: base_plate
      column: {h: 300, b: 300, tw: 11, tf: 19, r: 27, grade: S460}
      plate: {t: 20, grade: S275, h: 507, b: 562}
      concrete: {fck: 12}
      weld: {a: 4}
      loads: [{N: -529, V: 101}]
      anchors: {size: M20, class: 5.6, hole: oversized, count: 2, edge: 55, spacing: 37}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {base_shear: incomplete}
  - title: Design 29
    design:
      type: base_plate
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355}
      plate: {t: 10, grade: S275, h: 553, b: 410}
      concrete: {fck: 25, grout: 30}
      weld: {a: 4}
      loads: [{N: -1941, V: -151}]
      anchors: {size: M24, class: 4.6, count: 2, edge: 70, spacing: 149}
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {base_shear: 0.32036, column_shear: 0.21234, weld_shear: 0.26573, grout_thickness: 0.36585}
