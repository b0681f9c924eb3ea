title: Cross-sections in tension and compression
document: EN 1993-1-1:2005
evidence: confirmed

rules:
  A_g:
    title: Gross area
    printed: A
    clause: 6.2.2.1
    unit: mm2
    formula: b * t
  w_sunk:
    title: Width of ply that equals what a countersink removes
    clause: 6.2.2.2(2)
    unit: mm
    evidence: recalled
    note: The cone is of 90°. The design does not say which side holds the head, so every outer ply is taken to be countersunk.
    formula: countersink**2 / t
  d_net_1:
    title: Length to deduct for one hole, along the force
    clause: 6.2.2.2
    unit: mm
    routine: true
    cases:
      countersunk and outer_ply: d_0_1 + w_sunk
      otherwise: d_0_1
  d_net_2:
    title: Width to deduct for one hole, across the force
    clause: 6.2.2.2
    unit: mm
    routine: true
    cases:
      countersunk and outer_ply: d_0_2 + w_sunk
      otherwise: d_0_2
  A_net:
    title: Net area
    clause: 6.2.2.2
    unit: mm2
    formula: A_g - D_net * t
  N_pl_Rd:
    title: Plastic resistance of the gross section
    clause: 6.2.3 (6.6)
    unit: kN
    formula: A_g * f_y / gamma_M0
  f_net_limit:
    title: Greatest stress in a net section that is bent
    clause: 6.2.3 (6.7), (6.8)
    unit: MPa
    note: It must not yield in category C, nor where a bolt does not fill its hole, since bending compresses one side.
    note_when: f_net_limit < f_net_d
    cases:
      category == 'C' or oversized or slotted: Min(f_net_d, f_y / gamma_M0)
      otherwise: f_net_d
  N_u_Rd:
    title: Ultimate resistance of the net section
    clause: 6.2.3 (6.7)
    unit: kN
    formula: A_net * f_net_d
  N_net_Rd:
    title: Plastic resistance of the net section
    clause: 6.2.3 (6.8)
    unit: kN
    formula: A_net * f_y / gamma_M0
  N_t_net_Rd:
    title: Resistance of the net section
    clause: 6.2.3
    unit: kN
    note: In compression a bolt fills a normal hole, but not an oversized or slotted one (6.2.4(3), recalled).
    note_when: in_compression
    cases:
      in_compression: N_net_Rd
      category == 'C': Min(N_net_Rd, N_u_Rd)
      otherwise: N_u_Rd

  gross_section:
    title: Gross section
    clause: 6.2.3, 6.2.4
    applies: has_section
    check: Abs(N_Ed) <= N_pl_Rd
  net_section:
    title: Net section
    clause: 6.2.3
    applies: has_section and (not in_compression or oversized or slotted)
    check: Abs(N_Ed) <= N_t_net_Rd

private:
  has_section: {title: The ply's cross-section is described, formula: "true"}
  w_zigzag:
    title: Width regained at each step of a zig-zag
    clause: 6.2.2.2(4)
    unit: mm
    formula: s**2 / (4 * p_2)
  n_straight:
    title: Staggered holes that one straight section cuts
    clause: 6.2.2.2(4)
    formula: ceiling(n_2 / 2)
  D_net:
    title: Width to deduct for holes
    clause: 6.2.2.2
    unit: mm
    note: >
      The weakest chain starts from a straight section. It takes in a hole between two of its own (two steps), or
      one beyond its last (one step), wherever that loses more width than the steps regain.
    note_when: staggered
    cases:
      staggered: >
        n_straight * d_net_2 + (n_straight - 1) * Max(0, d_net_2 - 2 * w_zigzag)
        + (n_2 - 2 * n_straight + 1) * Max(0, d_net_2 - w_zigzag)
      otherwise: D_2
  f_net_d:
    title: Design strength of a net section
    clause: 6.2.3 (6.7)
    unit: MPa
    formula: 0.9 * f_u / gamma_M2_net
