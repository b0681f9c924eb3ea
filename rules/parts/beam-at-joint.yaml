part: beam_at_joint
title: A beam at the face of a moment joint
note: It is checked for the forces that the joint is given.

needs:
  section: {like: i_section}
  N_Ed: kN
  V_Ed: kN
  M_Ed: kNm

parts:
  section: {is: rolled_section, main: true}

rules:
  bending: {title: "{part} in bending", check: section_bending}
  axial: {title: "{part} under the axial force", check: section_axial}
  shear: {title: "{part} in shear", check: section_shear}
