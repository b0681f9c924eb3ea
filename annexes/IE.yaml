annex: IE
title: Ireland
document: Irish annex to EN 1993-1-8 (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "I.S. EN 1993-1-1/NA:2007+A1:2015", evidence: confirmed, source: MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: MPT.Net}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: MPT.Net}
