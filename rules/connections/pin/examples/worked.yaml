title: Worked designs of the type pin
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: pin

examples:
  - title: Design 0
    design:
      type: pin
      plate: {t: 10, grade: S355, end: 38, side: 38}
      fork: {t: 15, grade: S275, end: 41, side: 55}
      pin: {d: 30, grade: S275, d0: 32}
      gap: 3
      loads: [{N: 297, N_ser: -135}]
      lug: B
      parameters: {gamma_M0: 1.12, gamma_M6_ser: 1.08}
    within: 0.02%
    expect: {lug_end: 0.92632, lug_side: 0.63158}
  - title: Design 1
    design:
      type: pin
      plate: {t: 15, grade: S235, end: 22, side: 33}
      fork: {t: 10, grade: S355, end: 22, side: 11}
      pin: {d: 20, grade: S355}
      gap: 3
      loads: [{N: 102, N_ser: 40}]
      parameters: {gamma_M0: 1.12, gamma_M6_ser: 1.08}
    within: 0.02%
    expect: {lug_end: 1.3729}
  - title: Design 8
    design:
      type: pin
      plate: {t: 10, grade: S355, end: 24, side: 11}
      fork: {t: 10, grade: S355, end: 28, side: 11}
      pin: {d: 20, grade: S355, d0: 21.5, replaceable: true}
      gap: 3
      loads: [{N: -54}]
      lug: B
      parameters: {gamma_M0: 1.12, gamma_M6_ser: 1.08}
    within: 0.02%
    expect: {pin_shear: 0.36541, pin_bending: 0.75921, pin_shear_and_bending: 0.70992, pin_bending_in_service: incomplete, pin_bearing: 0.56789, lug_end: 0.95215, lug_side: 1.4259, lug_thickness: 0.91367, lug_hole: 0.86000, volume: 1.2481e+05}
  - title: Design 34
    design:
      type: pin
      plate: {t: 10, grade: S235, end: 76, side: 73}
      fork: {t: 15, grade: S235, end: 78, side: 40}
      pin: {d: 40, grade: S275, d0: 41.5, replaceable: true}
      gap: 1
      loads: [{N: 240, N_ser: -33}]
      parameters: {gamma_M0: 1.12, gamma_M6_ser: 1.08}
    within: 0.02%
    expect: {pin_bending_in_service: 0.14181, lug_end: 1.1166, pin_bearing_in_service: 0.63191, pin_contact: 0.87570}
