title: Range of validity for circular braces on a circular chord
note: The classes, the gap and the overlap are those of 7.1.2.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  crosses_chord: {title: The joint acts as an X joint, gives: condition}
  d_t_0_max:
    title: Greatest ratio of the chord's diameter to its wall
    clause: Table 7.1
    cases:
      crosses_chord: "40"
      otherwise: "50"
  d_t_0: {title: Diameter of the chord over its wall, clause: Table 7.1, formula: d_0 / t_0}
  within_table_7_1:
    title: The joint is within Table 7.1
    clause: Table 7.1
    note: The limit of 50 on a brace is kept in compression too.
    requires:
      d_t_0 >= 10: The chord's d0/t0 is {d_t_0}, and Table 7.1 needs at least 10.
      d_t_0 <= d_t_0_max: The chord's d0/t0 is {d_t_0}, and Table 7.1 allows at most {d_t_0_max}. Use a thicker wall.
      beta_i >= 0.2: Brace {brace} has di/d0 = {beta_i}, and Table 7.1 needs at least 0.2. Use a wider brace.
      not round_brace or c_t_i <= 50: Brace {brace} has di/ti = {c_t_i}, and Table 7.1 allows at most 50.
    formula: "true"
