part: weld_all_round
title: One fillet all round a hollow section, as strong as its wall
document: EN 1993-1-8:2005
evidence: confirmed

needs:
  a: mm
  is_sized: {title: The throat is given, gives: condition}
  t: {title: Wall of the hollow section, unit: mm}
  f_y: MPa
  t_base: {title: Thickness of the steel that it stands on, unit: mm}
  f_w_one: {title: Design strength of a throat in one piece, unit: MPa}
  f_w_two: {title: Design strength of a throat in the other piece, unit: MPa}

supplies:
  f_w_d: Min(f_w_one, f_w_two)
  t_thicker: Max(t, t_base)
results: {a_round: "true"}

rules:
  throat:
    title: Throat of the weld all round
    clause: 7.3.1(4)
    kind: detailing
    applies: is_sized
    check: a_round <= a
    message: A throat of {a} is less than the {a_round} that matches the wall. Use that, or a butt weld.
  not_sized:
    not_checked: The weld all round, as weld.a is not given. It must be a butt weld, or a fillet with the throat that the results give.
    when: not is_sized
