title: Worked designs of the type hollow_joint
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: hollow_joint

examples:
  - title: Design 0
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x15.4, grade: S355, process: hot}
      brace1: {section: RHS 90x90x6.4, grade: S355, process: cold, angle: 33}
      brace2: {section: RHS 139x99x5.8, grade: S355, process: hot, angle: 49}
      gap: 8
      weld: {a: 6}
      loads: [{N1: 224, N2: 261, N0b: 645}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.15696, side_wall: not_applicable, chord_shear: incomplete, punching_shear: incomplete, brace_section: 0.35344}
  - title: Design 5
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 200x4.4, grade: S355, process: hot}
      brace1: {section: CHS 48x3.4, grade: S275, process: cold, angle: 41}
      brace2: {section: CHS 60x5, grade: S355, process: hot, angle: 59}
      brace3: {section: CHS 60x3.8, grade: S355, process: hot, angle: 90}
      gap: 40
      loads: [{N1: -42, Mop1: 3, N2: 65, N3: 72, Mip3: 10, N0b: 72, M0: -9, M0op: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 2.6205}
  - title: Design 7
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 140x200x7.7, grade: S355, process: hot}
      brace1: {section: RHS 99x141x10.1, grade: S355, process: hot, angle: 42}
      brace2: {section: RHS 194x194x10.2, grade: S355, process: hot, angle: 56}
      gap: -166
      through: true
      weld: {a: 6}
      loads: [{N1: -65, N2: 357, N0a: -675, N0b: -878}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.64589, chord_shear: incomplete, punching_shear: not_applicable, hidden_toe: not_applicable}
  - title: Design 8
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 200x4.9, grade: S355, process: hot}
      brace1: {section: CHS 44x3, grade: S355, process: hot, angle: 90}
      through: true
      loads: [{N1: -24, Mop1: -7, N0a: -678, N0b: -300, M0op: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 10
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 200x5.7, grade: S355, process: hot}
      brace1: {section: CHS 76x4.2, grade: S275, process: hot, angle: 39}
      brace2: {section: CHS 76x3, grade: S355, process: hot, angle: 59}
      brace3: {section: CHS 76x3, grade: S355, process: hot, angle: 90}
      gap: -33
      hidden_weld: true
      gap2: 59
      loads: [{N1: -199, Mip1: 5, Mop1: 11, Mip2: 9, Mop2: 11, N3: -29, Mip3: 2, N0a: 331, M0: -13, M0op: 7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.62322, overlap_shear: not_applicable, chord_face: 1.6566, chord_in_gap: not_applicable, round_chord_in_gap: 0.41273, punching_shear: 0.47784, brace_failure: not_applicable, interaction: 4.4147, overlap_order: pass}
  - title: Design 11
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x9.5, grade: S355, process: cold}
      brace1: {section: RHS 53x76x3, grade: S355, process: hot, angle: 33}
      brace2: {section: RHS 106x76x3.8, grade: S355, process: cold, angle: 53}
      gap: -40
      weld: {a: 6}
      loads: [{N1: -221, N2: 71, N0a: -263, M0: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete}
  - title: Design 13
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 300x6.1, grade: S460N, process: hot}
      brace1: {section: CHS 91x7, grade: S460N, process: cold, angle: 52}
      loads: [{N1: 273, Mop1: 5, N0a: 290}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.12537, overlap_shear: not_applicable, chord_face: incomplete, chord_shear: not_applicable, round_chord_in_gap: not_applicable, unbalanced_chord: not_applicable, brace_section: 0.60573, overlap_order: not_applicable}
  - title: Design 14
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 300x300x13, grade: S355, process: cold}
      brace1: {section: RHS 99x90x3.9, grade: S355, process: hot, angle: 90}
      loads: [{N1: 91, N0a: -953, N0b: -1740, M0op: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.35843}
  - title: Design 16
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x9.5, grade: S275, process: hot}
      brace1: {section: RHS 126x90x3.2, grade: S355, process: hot, angle: 54}
      brace2: {section: RHS 90x90x3, grade: S355, process: hot, angle: 60}
      gap: -91
      hidden_weld: false
      weld: {a: 6}
      loads: [{N1: 219, N2: 218, N0a: -686}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 17
    design:
      type: hollow_joint
      form: N
      chord: {section: RHS 200x200x6.2, grade: S355, process: cold}
      brace1: {section: CHS 44x3, grade: S355, process: cold, angle: 90}
      brace2: {section: CHS 48x3, grade: S355, process: hot, angle: 54}
      gap: -50
      hidden_weld: false
      weld: {a: 6}
      loads: [{N1: 114, N2: 129}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.12068, overlap_shear: incomplete, chord_shear: not_applicable, punching_shear: not_applicable, overlap_order: pass}
  - title: Design 18
    design:
      type: hollow_joint
      form: Y
      chord: {section: CHS 200x8.3, grade: S355, process: cold}
      brace1: {section: CHS 100x3, grade: S355, process: cold, angle: 35}
      loads: [{N1: 212, Mip1: -14, Mop1: 11, N0b: -344}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.39909, interaction: 1.4698}
  - title: Design 19
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 300x300x20, grade: S355, process: hot}
      brace1: {section: RHS 276x276x12.5, grade: S275, process: hot, angle: 90}
      loads: [{N1: -751, Mip1: 13, Mop1: 8, N0a: -792, N0b: 2020}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.20208, interaction: 0.28301}
  - title: Design 20
    design:
      type: hollow_joint
      form: Y
      chord: {section: CHS 300x6.4, grade: S355, process: cold}
      brace1: {section: CHS 168x7.3, grade: S355, process: hot, angle: 33}
      weld: {a: 6}
      loads: [{N1: -145, Mop1: 12, N0a: -826, N0b: -364, M0: -11}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 22
    design:
      type: hollow_joint
      form: Y
      chord: {section: CHS 300x5.6, grade: S460N, process: hot}
      brace1: {section: CHS 72x3, grade: S460N, process: cold, angle: 39}
      through: true
      loads: [{N1: 201, Mip1: 13, M0: 5}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.10603}
  - title: Design 24
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 160x160x9.4, grade: S355, process: hot}
      brace1: {section: RHS 67x61x3, grade: S355, process: cold, angle: 51}
      brace2: {section: RHS 61x61x3.8, grade: S355, process: hot, angle: 55}
      gap: 110
      weld: {a: 6}
      loads: [{N1: -181, N2: 108, N0a: -983, N0b: -252, M0: 11}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.3070}
  - title: Design 26
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 260x200x15.4, grade: S275, process: cold}
      brace1: {section: RHS 63x90x5.3, grade: S460N, process: hot, angle: 51}
      weld: {a: 6}
      loads: [{N1: -62, N0a: -1853, M0op: 5}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_shear: 0.044634}
  - title: Design 29
    design:
      type: hollow_joint
      form: N
      chord: {section: CHS 300x6.4, grade: S275, process: cold}
      brace1: {section: CHS 53x3, grade: S355, process: hot, angle: 90}
      brace2: {section: CHS 73x4.3, grade: S355, process: hot, angle: 46}
      gap: 118
      loads: [{N1: -159, Mip1: 7, Mop1: 4, N2: -123}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.084783, chord_face: incomplete, round_chord_in_gap: 0.29845, interaction: incomplete}
  - title: Design 30
    design:
      type: hollow_joint
      form: N
      chord: {section: RHS 300x300x23.1, grade: S355, process: hot}
      brace1: {section: RHS 160x114x9.5, grade: S355, process: hot, angle: 90}
      brace2: {section: RHS 114x114x4.4, grade: S355, process: cold, angle: 37}
      gap: 124
      weld: {a: 6}
      loads: [{N1: -57, N2: 64, N0a: 2272}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 0.038946}
  - title: Design 32
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 160x160x8.9, grade: S355, process: hot}
      brace1: {section: CHS 113x4.5, grade: S355, process: cold, angle: 90}
      loads: [{N1: 34, Mop1: 13, N0b: -200, M0: -2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: incomplete}
  - title: Design 33
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 160x3.5, grade: S355, process: cold}
      brace1: {section: CHS 147x5.9, grade: S355, process: cold, angle: 59}
      brace2: {section: CHS 147x5.2, grade: S275, process: hot, angle: 46}
      brace3: {section: CHS 118x6.2, grade: S355, process: hot, angle: 80}
      gap: 8
      gap2: 20
      weld: {a: 6}
      loads: [{N1: -296, N2: 433, Mip2: 14, Mop2: -6, N3: 254, N0a: -268, M0op: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 2.8368, side_wall: not_applicable, round_chord_in_gap: 2.9055}
  - title: Design 40
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x23.1, grade: S460N, process: cold}
      brace1: {section: CHS 180x7.2, grade: S275, process: cold, angle: 54}
      brace2: {section: CHS 198x6, grade: S355, process: hot, angle: 55}
      gap: -236
      hidden_weld: true
      loads: [{N1: 152, N2: 510, N0a: 1379, N0b: -2522}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.57597, chord_face: incomplete}
  - title: Design 43
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 160x3.1, grade: S460N, process: cold}
      brace1: {section: CHS 125x4.8, grade: S355, process: hot, angle: 90}
      loads: [{N1: -170, Mip1: -3, Mop1: -13, N0a: -338, N0b: -54, M0: -2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.60237}
  - title: Design 55
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 160x160x10.7, grade: S275, process: cold}
      brace1: {section: RHS 106x96x3.8, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: 111, Mip1: -12, Mop1: 14, N0a: -619, N0b: -215, M0: -5}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 1.9666}
  - title: Design 57
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 300x30, grade: S355, process: hot}
      brace1: {section: RHS 235x168x7, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: -231, Mip1: 9, Mop1: -10, N0b: -5927}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.097474}
  - title: Design 61
    design:
      type: hollow_joint
      form: K
      chord: {section: CHS 160x3.6, grade: S355, process: hot}
      brace1: {section: CHS 96x6, grade: S355, process: cold, angle: 39}
      brace2: {section: CHS 96x3.6, grade: S460N, process: cold, angle: 59}
      gap: -65
      hidden_weld: true
      weld: {a: 6}
      loads: [{N1: -53, Mip1: -12, N2: 96, Mip2: 2, N0a: -81}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.4165, interaction: 3.6726, overlap_order: incomplete}
  - title: Design 66
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 160x3.6, grade: S355, process: cold}
      brace1: {section: RHS 70x100x3, grade: S460N, process: hot, angle: 90}
      loads: [{N1: -227, Mip1: -10, Mop1: -7, N0a: -44, M0: -14}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 70
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 200x6.9, grade: S275, process: hot}
      brace1: {section: RHS 78x112x5.1, grade: S355, process: hot, angle: 90}
      through: true
      loads: [{N1: -267, Mip1: -13, Mop1: -5, N0a: 750, N0b: 829}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 2.1524, punching_shear: 0.72952, interaction: 4.3107, brace_section: 1.4861}
  - title: Design 75
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x15.4, grade: S460N, process: cold}
      brace1: {section: CHS 120x4.1, grade: S355, process: cold, angle: 38}
      brace2: {section: CHS 120x7.5, grade: S275, process: hot, angle: 59}
      gap: 84
      through: true
      weld: {a: 6}
      loads: [{N1: -193, N2: 358, N0a: -691, M0: -8}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.38313, chord_shear: 0.16994, chord_in_gap: 0.17862, punching_shear: 0.22850, brace_failure: 0.57843, interaction: not_applicable, weld.throat: 1.0725}
  - title: Design 80
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 300x10.7, grade: S355, process: hot}
      brace1: {section: CHS 168x10.5, grade: S355, process: hot, angle: 41}
      brace2: {section: CHS 210x7.5, grade: S355, process: cold, angle: 39}
      weld: {a: 6}
      loads: [{N1: -116, Mip1: 5, Mop1: -15, N2: 228, Mip2: 2, N0a: -331, M0: 2, M0op: -2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.20735, chord_face: 0.40290, punching_shear: 0.081206, interaction: 0.72702, unbalanced_chord: not_applicable, brace_section: 0.26168, weld.throat: 1.7304}
  - title: Design 83
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x14.3, grade: S275, process: hot}
      brace1: {section: CHS 80x4, grade: S355, process: hot, angle: 42}
      brace2: {section: CHS 100x6.2, grade: S355, process: hot, angle: 47}
      gap: -81
      hidden_weld: true
      through: true
      weld: {a: 6}
      loads: [{N1: 194, N2: 245, N0a: -1317, M0: -5}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.0558, brace_failure: 0.61282}
  - title: Design 95
    design:
      type: hollow_joint
      form: N
      chord: {section: RHS 300x300x13, grade: S355, process: hot}
      brace1: {section: RHS 193x276x8.9, grade: S355, process: cold, angle: 90}
      brace2: {section: RHS 300x300x13.6, grade: S355, process: cold, angle: 35}
      gap: -171
      hidden_weld: false
      loads: [{N1: -477, N2: 219, Mip2: 13, N0a: 2485}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 103
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x11.1, grade: S460N, process: hot}
      brace1: {section: RHS 262x187x12.5, grade: S275, process: hot, angle: 44}
      brace2: {section: RHS 257x257x8, grade: S275, process: hot, angle: 47}
      gap: 95
      loads: [{N1: -170, N2: -218, N0a: -1245}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.31311}
  - title: Design 105
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 160x3.1, grade: S355, process: cold}
      brace1: {section: CHS 77x3.5, grade: S355, process: cold, angle: 32}
      brace2: {section: CHS 106x8.2, grade: S355, process: hot, angle: 57}
      brace3: {section: CHS 96x4.6, grade: S355, process: cold, angle: 80}
      gap: -60
      weld: {a: 6}
      loads: [{N1: -103, N2: 134, N3: -263, Mop3: 9, N0a: 92, N0b: -276, M0: 2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete}
  - title: Design 114
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 140x200x11.8, grade: S355, process: cold}
      brace1: {section: RHS 123x176x11.7, grade: S355, process: hot, angle: 39}
      brace2: {section: RHS 176x176x6.5, grade: S355, process: cold, angle: 44}
      through: true
      loads: [{N1: 105, N0a: 934, N0b: -287, M0: -6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {punching_shear: 0.048383}
  - title: Design 120
    design:
      type: hollow_joint
      form: N
      chord: {section: CHS 300x7.1, grade: S275, process: hot}
      brace1: {section: CHS 150x5, grade: S460N, process: cold, angle: 90}
      brace2: {section: CHS 165x13.8, grade: S355, process: hot, angle: 30}
      gap: 77
      weld: {a: 6}
      loads: [{N1: -173, N2: 408, Mop2: -11, N0a: 667, N0b: -1198, M0: 5, M0op: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.3415, round_chord_in_gap: 0.63005}
  - title: Design 126
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 300x10, grade: S355, process: hot}
      brace1: {section: CHS 114x4.1, grade: S355, process: hot, angle: 32}
      brace2: {section: CHS 114x6.7, grade: S355, process: hot, angle: 37}
      brace3: {section: CHS 91x4.3, grade: S355, process: hot, angle: 80}
      gap: 13
      gap2: 18
      loads: [{N1: -96, Mip1: -7, Mop1: 14, N2: 52, Mop2: -3, N3: 245, Mip3: 7, N0a: -2004}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.6660}
  - title: Design 128
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 200x200x15.4, grade: S355, process: cold}
      brace1: {section: RHS 129x184x13.1, grade: S275, process: hot, angle: 90}
      brace2: {section: RHS 184x184x9.2, grade: S355, process: cold, angle: 90}
      loads: [{N1: -433, Mop1: 9, Mip2: -13, Mop2: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.29423, brace_failure: 0.22212, interaction: 0.37415}
  - title: Design 134
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x9.1, grade: S275, process: cold}
      brace1: {section: CHS 168x4.7, grade: S275, process: hot, angle: 48}
      brace2: {section: CHS 231x11, grade: S460N, process: hot, angle: 58}
      gap: -174
      hidden_weld: true
      weld: {a: 6}
      loads: [{N1: 381, N2: -484, N0a: 1400, N0b: -1743, M0op: 2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 136
    design:
      type: hollow_joint
      form: KT
      chord: {section: RHS 160x160x7.6, grade: S355, process: cold}
      brace1: {section: CHS 100x7.7, grade: S355, process: hot, angle: 51}
      brace2: {section: CHS 125x3.8, grade: S355, process: hot, angle: 35}
      brace3: {section: CHS 100x5.6, grade: S355, process: cold, angle: 80}
      gap: -87
      hidden_weld: true
      loads: [{N1: -197, N2: 106, N3: 228, N0a: -414, N0b: -348, M0: -13}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete}
  - title: Design 145
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 160x160x7.6, grade: S460N, process: cold}
      brace1: {section: RHS 70x64x3.2, grade: S275, process: cold, angle: 31}
      brace2: {section: RHS 88x80x4.7, grade: S460N, process: cold, angle: 47}
      gap: -46
      weld: {a: 6}
      loads: [{N1: -65, N2: 118, N0a: -390}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: not_applicable, brace_failure: 0.41433}
  - title: Design 147
    design:
      type: hollow_joint
      form: KT
      chord: {section: RHS 260x200x9.5, grade: S355, process: cold}
      brace1: {section: RHS 156x156x4.9, grade: S355, process: hot, angle: 40}
      brace2: {section: RHS 172x172x5.7, grade: S355, process: hot, angle: 36}
      brace3: {section: RHS 218x156x7.4, grade: S355, process: hot, angle: 80}
      gap: 56
      gap2: 11
      loads: [{N1: -353, N2: 403, N3: -421, N0b: -605}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {side_wall: incomplete, punching_shear: incomplete}
  - title: Design 150
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 208x160x9.4, grade: S355, process: hot}
      brace1: {section: CHS 80x3.6, grade: S355, process: hot, angle: 58}
      brace2: {section: CHS 88x3.7, grade: S355, process: cold, angle: 48}
      gap: -88
      hidden_weld: false
      weld: {a: 6}
      loads: [{N1: -105, N2: 263, N0a: -147, M0op: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {brace_failure: 0.94135}
  - title: Design 151
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x12, grade: S355, process: hot}
      brace1: {section: RHS 187x187x6, grade: S460N, process: hot, angle: 43}
      brace2: {section: RHS 234x234x7.5, grade: S355, process: cold, angle: 32}
      gap: 80
      loads: [{N1: -349, N2: 523, N0a: 1575}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 164
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 260x200x9.1, grade: S275, process: hot}
      brace1: {section: RHS 129x184x9.2, grade: S355, process: cold, angle: 90}
      weld: {a: 6}
      loads: [{N1: 524, Mip1: -3, Mop1: -12, N0a: 514, N0b: 993, M0: 3, M0op: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 1.1144}
  - title: Design 195
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 300x16.7, grade: S355, process: hot}
      brace1: {section: CHS 276x15.3, grade: S355, process: hot, angle: 56}
      brace2: {section: CHS 276x11, grade: S355, process: hot, angle: 33}
      brace3: {section: CHS 276x14.5, grade: S355, process: cold, angle: 90}
      gap: -313
      hidden_weld: true
      gap2: 59
      weld: {a: 6}
      loads: [{N1: -663, N2: 474, N3: -612, N0a: -2427}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_order: pass}
  - title: Design 197
    design:
      type: hollow_joint
      form: N
      chord: {section: CHS 160x16, grade: S355, process: hot}
      brace1: {section: CHS 100x3, grade: S355, process: cold, angle: 90}
      brace2: {section: CHS 125x3.9, grade: S355, process: hot, angle: 36}
      gap: -78
      weld: {a: 6}
      loads: [{N1: -199, Mip1: 7, Mop1: -15, N2: 309, N0a: 658, N0b: -594, M0: 6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 0.71558}
  - title: Design 199
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x7.7, grade: S275, process: hot}
      brace1: {section: RHS 202x184x7.1, grade: S355, process: cold, angle: 30}
      brace2: {section: RHS 184x184x9.7, grade: S355, process: hot, angle: 54}
      gap: -150
      hidden_weld: true
      loads: [{N1: -171, N2: 452, M0op: 8}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {brace_failure: 0.32955}
  - title: Design 204
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 390x300x18.8, grade: S355, process: hot}
      brace1: {section: RHS 160x114x8.1, grade: S355, process: hot, angle: 31}
      brace2: {section: RHS 160x114x4.6, grade: S275, process: hot, angle: 33}
      gap: -129
      through: true
      loads: [{N1: -324, N2: 209, M0op: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.053218}
  - title: Design 208
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 160x160x5.5, grade: S355, process: cold}
      brace1: {section: RHS 160x160x8, grade: S355, process: hot, angle: 90}
      brace2: {section: RHS 112x160x7.3, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: 178, Mip1: 4, N2: -209, N0a: -79}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: not_applicable, interaction: 1.3776}
  - title: Design 217
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 200x14.3, grade: S355, process: cold}
      brace1: {section: CHS 112x3.5, grade: S275, process: hot, angle: 32}
      brace2: {section: CHS 154x5, grade: S355, process: hot, angle: 41}
      loads: [{N1: 203, Mip1: -2, Mop1: -13, N2: 323, N0a: -446, N0b: -1056, M0op: -7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.22344, interaction: 0.37734, unbalanced_chord: 0.42023}
  - title: Design 262
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x9.1, grade: S355, process: hot}
      brace1: {section: RHS 258x184x9.2, grade: S355, process: cold, angle: 34}
      brace2: {section: RHS 202x184x5.6, grade: S460N, process: cold, angle: 55}
      gap: 50
      loads: [{N1: 530, N2: 523, N0a: -443, M0op: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
