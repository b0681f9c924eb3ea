part: failure_mode
title: One way in which a truss joint fails, under a force that acts partly as in a K, a Y and an X joint
note: The utilisations of the three parts add.
document: Statics
evidence: derived

needs:
  brace: axis
  N_i: kN
  N_K: kN
  N_Y: kN
  N_X: kN
  pulls_chord_up: condition
  as_K: {title: A K joint can fail in this way, gives: condition}
  as_Y: {title: A Y or an X joint can fail in this way, gives: condition}
  is_shared: {title: Braces that move the chord the same way load the same steel, gives: condition}
  N_K_Rd: {title: Resistance as a K joint, unit: kN}
  N_Y_Rd: {title: Resistance as a T or Y joint, unit: kN}
  N_X_Rd: {title: Resistance as an X joint, unit: kN}

rules:
  occurs: {title: The force can bring this failure about, formula: (as_K and N_K > 0) or (as_Y and N_Y + N_X > 0)}
  u_K:
    title: Utilisation as a K joint
    formula: Ratio(N_K, N_K_Rd) if as_K and N_K > 0 else 0
    jumps: In a KT joint, a brace with any force takes the whole utilisation of the face that it shares.
  u_Y: {title: Utilisation as a T or Y joint, formula: "Ratio(N_Y, N_Y_Rd) if as_Y and N_Y > 0 else 0"}
  u_X: {title: Utilisation as an X joint, formula: "Ratio(N_X, N_X_Rd) if as_Y and N_X > 0 else 0"}
  u_beside:
    title: Utilisation by the other braces that move the chord the same way
    note: What neighbours do not balance bears on one stretch of the chord, so it adds, as in the last rows of Table 7.6.
    cases:
      not is_shared or N_i == 0: "0"
      pulls_chord_up: Sum(u_Y + u_X, brace, where=pulls_chord_up) - (u_Y + u_X)
      otherwise: Sum(u_Y + u_X, brace, where=not pulls_chord_up) - (u_Y + u_X)
    jumps: A brace joins the others of its sign as its force passes zero.
  u: {title: Utilisation, formula: u_K + u_Y + u_X + u_beside}
  N_Rd:
    title: Resistance to the brace's force
    unit: kN
    applies: occurs
    governs: least
    cases:
      N_Y == 0 and N_X == 0: N_K_Rd
      N_K == 0 and N_X == 0 and not has_company: N_Y_Rd
      N_K == 0 and N_Y == 0 and not has_company: N_X_Rd
      otherwise: Abs(N_i) / u

private:
  has_company: {title: Other braces add to this one, formula: u_beside > 0}
