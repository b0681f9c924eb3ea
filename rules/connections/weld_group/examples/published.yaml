title: Published examples of weld groups
applies_to: weld_group

examples:
  - title: Two welds bent out of their plane
    source: EvroSY, example 3.1.4
    note: It gives a resultant stress of 195 MPa on a throat of 4 mm.
    design: {weld: {a: 4, lines: [[-5, 0, -5, 150], [5, 150, 5, 0]]}, plate.t: 10, loads: [{Vy: -90, Mx: 5.4}]}
    expect: {F_w_Ed: 780, f_vw_d: 233.66}
  - title: A C shape in torsion
    source: ezweld, example 3
    design: {weld.lines: [[0, 0, 3 in, 0], [0, 10 in, 3 in, 10 in], [0, 0, 0, 10 in]], loads: [{Vy: -50 kip, M: 200 kip*in}]}
    expect: {x_c: 0.56 in, I_p: 246.27 in3, "F_w_Ed[greatest]": 5.4 kip/in}
  - title: Two lines in shear and bending
    source: ezweld, example 1
    design: {weld.lines: [[0, 0, 0, 8 in], [6 in, 0, 6 in, 8 in]], loads: [{Vy: -50 kip, Mx: 120 kip*in}]}
    expect: {F_w_Ed: 6.435 kip/in}
