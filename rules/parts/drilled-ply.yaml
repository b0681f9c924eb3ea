part: drilled_ply
title: A ply with a grid of holes
note: Index 1 is along the force. A ply that runs on has a distance of inf.

needs:
  bolts: {like: bolt}
  t: mm
  e_1: mm
  e_2: mm
  p_1: mm
  p_2: mm
  stagger: mm
  exposure: word
  in_compression: condition
may_be_given: [n_1, n_2, has_e_1, has_e_2, has_p_1, has_p_2, has_ply, outer_ply, e_far]

checks: [spacings, least_staggered_gauge, countersink_too_deep]
