title: The instantaneous centre of a bolt group
note: >
  The Crawford-Kulak curve, R = (1 - exp(-3.4 r / r_max)) ** 0.55. It is not normalised, as in the AISC tables, so
  the farthest bolt reaches 0.9815 of its strength.
document: Statics
evidence: confirmed

rules:
  R_icr:
    title: Strength that each bolt needs when the plate turns about the centre
    unit: kN
    formula: instantaneous_centre(x_b, y_b, V_x, V_y, M_0, icr_rate, icr_power).strength
  x_icr:
    title: Centre, right of the centroid
    unit: mm
    formula: instantaneous_centre(x_b, y_b, V_x, V_y, M_0, icr_rate, icr_power).x
  y_icr:
    title: Centre, above the centroid
    unit: mm
    formula: instantaneous_centre(x_b, y_b, V_x, V_y, M_0, icr_rate, icr_power).y
  F_x_icr:
    title: Force on a bolt by the centre, to the right
    unit: kN
    formula: instantaneous_centre(x_b, y_b, V_x, V_y, M_0, icr_rate, icr_power).force_x
  F_y_icr:
    title: Force on a bolt by the centre, upwards
    unit: kN
    formula: instantaneous_centre(x_b, y_b, V_x, V_y, M_0, icr_rate, icr_power).force_y

  C_icr:
    title: Number of bolts that the group is worth
    governs: least
    applies: R_icr > 0
    formula: V_res / R_icr
  F_v_el_max:
    title: Greatest elastic force on a bolt
    unit: kN
    formula: Greatest(F_v_el, bolt)
  F_v_Ed_icr:
    title: Strength that each bolt needs by the instantaneous centre
    unit: kN
    note: The elastic distribution is always allowed, so the lesser demand counts. A concentric load gives V / n.
    note_when: F_v_el_max < R_icr
    formula: Min(R_icr, F_v_el_max)
  icr_gain:
    title: Capacity over that of the elastic method
    governs: least
    applies: R_icr > 0
    formula: F_v_el_max / F_v_Ed_icr

private:
  icr_rate: {title: Slip of the farthest bolt on the curve's scale, formula: "3.4"}
  icr_power: {title: Power of the load-slip curve, formula: "0.55"}
