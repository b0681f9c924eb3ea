title: The end of a simply supported beam, with or without notches
note: Design guidance, not part of the standard. A notched section is taken without its root fillets, which is safe.
document: MSB5 guide
evidence: confirmed

input_groups:
  supported_beam:
    title: The supported beam
    like: i_section
    scope: beam
    keys:
      restrained: {title: The beam is held against lateral buckling, type: flag, default: "true"}
      notch:
        title: A notch at the top, and perhaps one of the same length at the bottom
        symbol: notched
        optional: true
        keys:
          length: {title: Length from the end of the beam, symbol: l_n, unit: mm}
          depth: {title: Depth of the top notch, symbol: d_nt, unit: mm}
          bottom: {title: Depth of the bottom notch, symbol: d_nb, unit: mm, sign: not_negative, default: "0"}

sets:
  notch_checks: [notch_bending, notch_depth, notch_length, notch_too_shallow, beam_restraint, no_notch]

rules:
  z_notch: {title: Distance from the support to the section at the notch, unit: mm}

  h_N:
    title: Depth of the notched beam
    document: Geometry
    unit: mm
    formula: beam.h - beam.d_nt - beam.d_nb
  doubly_notched: {title: Both flanges are notched, formula: beam.d_nb > 0}
  h_stem:
    title: Depth of the tee's stem
    document: Geometry
    unit: mm
    formula: h_N - beam.t_f
  A_tee:
    title: Area of the tee
    document: Geometry
    unit: mm2
    formula: beam.b_f * beam.t_f + h_stem * beam.t_w
  y_tee:
    title: Centroid of the tee above the flange's inner face
    document: Geometry
    unit: mm
    formula: (beam.t_w * h_stem**2 - beam.b_f * beam.t_f**2) / (2 * A_tee)
  W_N:
    title: Elastic modulus at the notch
    document: Geometry
    unit: mm3
    cases:
      doubly_notched: beam.t_w * h_N**2 / 6
      otherwise: ((beam.t_w * h_stem**3 + beam.b_f * beam.t_f**3) / 3 - A_tee * y_tee**2) / (h_stem - y_tee)
  A_v_end:
    title: Shear area of the beam's end
    document: EN 1993-1-1:2005
    clause: 6.2.6(3)
    unit: mm2
    note: The 0.9 for a beam with no flanges is recalled from SCI P358.
    cases:
      doubly_notched: 0.9 * h_N * beam.t_w
      beam.notched: h_stem * beam.t_w + (beam.t_w + 2 * beam.r) * beam.t_f / 2
      otherwise: beam.A_v
  z_web_top:
    title: Top of the flat web, from the top of the beam
    document: Geometry
    unit: mm
    formula: beam.t_f + beam.r
  web_slenderness:
    title: Depth of the beam over its web's thickness
    clause: notch stability
    formula: beam.h / beam.t_w
  l_n_max:
    title: Longest notch that is stable
    clause: notch stability
    unit: mm
    requires:
      beam.f_y <= 355*MPa: The guide limits the length of a notch only for steel up to S355.
    cases:
      web_slenderness <= (54.3 if beam.f_y <= 275*MPa else 48.0): beam.h
      otherwise: (160000 if beam.f_y <= 275*MPa else 110000) * beam.h / web_slenderness**3

  notch_bending:
    title: Bending at the notch
    clause: 3.2.6
    applies: beam.notched and V_Ed != 0
    check: Abs(V_Ed) * z_notch <= W_N * web.f_y_V_d
  notch_depth:
    title: Depth of the notch
    clause: notch stability
    kind: detailing
    applies: beam.notched
    check: Max(beam.d_nt, beam.d_nb) <= beam.h / (5 if doubly_notched else 2)
  notch_length:
    title: Length of the notch
    clause: notch stability
    kind: detailing
    applies: beam.notched
    requires:
      beam.restrained: The guide's limits on a notch hold only for a restrained beam, and beam.restrained is false.
    check: beam.l_n <= l_n_max
  notch_too_shallow:
    refuse: A notch must cut through the flange of {beam.t_f}, and leave some web.
    when: beam.notched and (beam.d_nt < beam.t_f or 0 < beam.d_nb < beam.t_f or h_stem <= 0)
    key: beam.notch
    fix: Measure its depth from the outer face of the flange.
  beam_restraint:
    not_checked: Lateral buckling of the notched beam. It is taken to be restrained; if it is not, set beam.restrained to false.
    when: beam.notched and not Given(beam.restrained)
  no_notch:
    not_checked: That the beam's flanges, of width beam.b, clear the support with no notch. If there is one, give beam.notch.
    when: not beam.notched
