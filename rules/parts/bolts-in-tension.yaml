part: bolts_in_tension
title: Bolts in tension, and the ply under their heads

needs:
  bolts: {like: bolt}
  plate: {like: plate}
  F_t_Ed: kN
may_be_given: [has_ply]

checks: [bolt_tension, punching]
