title: Categories of bolted connection
note: >
  The criteria of Table 3.2 are the `applies` of each check. Categories D and E are A in shear, without and with
  preload. A bolt of any category is checked for the tension that it is given.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  category: {title: Category of the joint, clause: Table 3.2, gives: word, words: [A, B, C, D, E]}

private:
  slip_resistant:
    title: The joint must not slip
    clause: Table 3.2
    formula: category in ('B', 'C')
  preloaded:
    title: The bolts are preloaded
    clause: Table 3.2
    formula: slip_resistant or category == 'E'
