title: Published examples of pins
applies_to: pin

examples:
  - title: A replaceable pin
    source: Steel tests
    design:
      pin: {d: 40, d0: 41, fy: 640, fu: 800, replaceable: true}
      loads: [{N: 250, N_ser: 170}]
    expect:
      F_v_pin_Rd: 483
      M_pin_Rd: 6.03
      M_pin_Ed: 1.81
      F_b_pin_Rd[ply=inner]: 426
      F_b_pin_Rd_ser[ply=inner]: 170.4
      sigma_h_Ed[ply=inner]: 624
      a_lug_min[ply=inner]: 44.9
      c_lug_min[ply=inner]: 31.3
  - title: A tested pin, at its published resistance in bending and shear
    source: Conde, Table 4
    note: Its bearing resistance is quoted with the wrong partial factor, and is left out.
    design: {pin: {d: 19.8, fy: 457.06, fu: 777.65}, plate.t: 15, fork.t: 10.1, loads: [{N: 88.9}]}
    within: 0.7%
    expect: {F_v_pin_Rd: 114.7, pin_shear_and_bending: 1.000}
