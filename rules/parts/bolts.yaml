part: bolts
title: The bolts of a group, and their holes
note: Every bolted joint has this part, so a check that applies to it reaches them all.

needs:
  bolts: {like: bolt}
may_be_given: [slotted]

checks: [hole_limits, preloadable_class, large_preloaded_bolt]
