title: Eccentrically loaded single fillets
document: EN 1993-1-8:2005
evidence: recalled

rules:
  single_fillet:
    warn: >
      The welds lie in one line and are pulled across it. A single fillet is then bent about its root, which 4.12
      requires to be allowed for, and this check does not. Weld both sides, or show that the parts cannot rotate.
    when: has_throat and root_is_opened
  fillets_pulled:
    not_checked: >
      Bending of a fillet about its root (4.12), as the welds are pulled out of their plane. It arises where a wall or
      plate is welded on one side only and is free to rotate.
    when: has_throat and not in_one_line and Abs(q_N) > 0

private:
  root_is_opened:
    title: A force across a single line of weld can open its root
    clause: "4.12"
    formula: in_one_line and Max(q_N, Abs(q_T)) > 1e-6 * F_w_Ed
    equivalent: {1e-6 → 1.1e-06: It only stands for the rounding of zero.}
