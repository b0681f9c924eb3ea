part: column_foot
title: The foot of a column on a pinned base

needs:
  section: {like: i_section}
  N_Ed: kN
  V_Ed: kN

parts:
  section: {is: rolled_section, main: true}

checks: [slender_in_compression, shear_buckling]

rules:
  axial: {title: "{part}'s section under the axial force", check: section_axial}
  shear: {title: "{part}'s section in shear", check: section_plastic_shear}
