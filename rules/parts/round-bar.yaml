part: round_bar
title: A round bar, such as a pin
note: It may be stronger than the plates that EN 1993-1-8 covers.

needs:
  steel: {like: steel}
  d: mm

supplies: {t: d}
checks: [strengths_swapped]
