title: Published examples of bolt groups
applies_to: bracket

examples:
  - title: Six staggered bolts in a gusset
    source: SSB5, Table B.2
    design:
      bolt: {size: M24, class: 10.9}
      shear_planes: 2
      layout: {bolts: [[81.25, -30], [16.25, -30], [-48.75, -30], [48.75, 30], [-16.25, 30], [-81.25, 30]]}
      loads: [{Vx: 609.4, M: 27.12}]
    within: 0.02%
    expect:
      F_v_Ed[bolt=1]: 164.03
      F_v_Ed[bolt=2]: 136.88
      F_v_Ed[bolt=3]: 146.49
      F_v_Ed[bolt=4]: 87.3
      F_v_Ed[bolt=5]: 69.98
      F_v_Ed[bolt=6]: 114.31
  - title: A web splice under three actions
    source: P398, example D.1
    design: {layout: {columns: 2, rows: 3, px: 85, py: 120}, loads: [{Vx: 63.9, Vy: 150, M: 54.4}]}
    expect: {"F_v_Ed[greatest]": 121}
  - title: Cleats on one line of six bolts, at their published resistance
    source: MSB5, example 4.4
    design: {annex: EN, shear_planes: 2, layout: {columns: 1, rows: 6, py: 70}, loads: [{Vy: -962, x: 50}]}
    within: 0.2%
    expect: {bolt_shear: 1.000}
  - title: Three bolts in double shear
    source: TSE
    design: {shear_planes: 2, layout: {columns: 1, rows: 3, py: 100}, loads: [{Vy: 500, x: 50}]}
    within: 0.1%
    expect: {F_v_bolt_Rd: 188.2, F_y: 166.6, "F_x[greatest]": 125}
  - title: One line of four bolts
    source: ezbolt, example 1
    design: {layout: {columns: 1, rows: 4, py: 3 in}, loads: [{Vy: -40 kip, M: -160 kip*in}]}
    expect: {"F_v_Ed[greatest]": 18.87 kip}
  - title: Two lines of four bolts, inclined load
    source: ezbolt, example 2
    design: {layout: {columns: 2, rows: 4, px: 3 in, py: 3 in}, loads: [{Vx: 80 kip, Vy: -80 kip, M: -160 kip*in}]}
    expect: {"F_v_Ed[greatest]": 20.67 kip}
  - title: Four bolts, inclined load
    source: ezbolt, example 3
    design: {layout: {columns: 2, rows: 2, px: 8 in, py: 6 in}, loads: [{Vx: -17.3 kip, Vy: -30 kip, M: -180 kip*in}]}
    expect: {"F_v_Ed[greatest]": 17.63 kip}
  - title: Instantaneous centre of one line of six bolts
    source: AISC, Table 7-6
    design: {layout: {columns: 1, rows: 6, py: 3 in}, loads: [{Vy: -100, x: 6 in}]}
    expect: {C_icr: 3.55}
    within: 0.2%
