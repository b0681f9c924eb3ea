part: fillets
title: Fillet welds of one throat

needs:
  a: mm
  t_thicker: mm
  t_thinner: mm

checks: [weld_limits]
