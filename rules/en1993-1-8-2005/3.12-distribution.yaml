title: Distribution of forces between bolts
note: >
  The standard does not name the instantaneous centre. It is a non-linear distribution in equilibrium, so it is
  read as plastic, and 3.12(2) bars it in three cases.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  plastic_distribution: {title: The forces are not distributed linearly, gives: condition}
  loading: {title: Nature of the load, gives: word, words: [static, impact, vibration, reversal]}

  F_b_max_Rd:
    title: Greatest bearing resistance of any bolt, in its weakest ply
    clause: 3.12(2)
    unit: kN
    formula: Greatest(F_b_bolt_Rd, bolt, direction)

  force_distribution:
    title: Conditions for a plastic distribution
    clause: 3.12(2)
    kind: detailing
    applies: plastic_distribution
    check: bar_to_plastic == 'nothing'
    message: >
      The instantaneous centre may not be used here: {bar_to_plastic} (shear {F_v_bolt_Rd}, bearing up to
      {F_b_max_Rd}). Use method: elastic.
  static_load_assumed:
    not_checked: That the load has no impact, vibration or reversal other than wind.
    fix: If it has, set `loading` (3.12(2)).
    when: plastic_distribution and not Given(loading)

private:
  F_v_share:
    title: Equal share of a concentric force
    clause: 3.12(3)
    unit: kN
    evidence: derived
    formula: F_group_Ed / n_b
  bar_to_plastic:
    title: What bars a plastic distribution
    clause: 3.12(2)
    cases:
      category == 'C': "'the joint is of category C, so it must not slip'"
      loading != 'static': "'the load is not static: it has impact, vibration or reversal'"
      F_v_bolt_Rd < F_b_max_Rd: "'a bolt would shear before the ply yields in bearing, so the joint is not ductile'"
      otherwise: "'nothing'"
