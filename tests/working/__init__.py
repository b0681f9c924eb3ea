"""A second working of every connection type, in plain Python, that shares no code with clausewise or its rules.

It is model-written from the same sources, under the recommended values but for `parts.RAISED`. Where it can,
it takes another route:
it walks every zig-zag, sums effective lengths row by row, and finds the instantaneous centre by iteration on slip.
Each function takes a design with one load case. It gives the utilisation, `pass`, `fail` or `incomplete` of each
check that applies, and some quantities in their usual units.
"""

from working.axial import angle, bolt, pin, splice
from working.bracket import bracket
from working.hollow import hollow_joint
from working.moment import base_plate, moment_end_plate, t_stub
from working.simple import end_plate, fin_plate
from working.welds import weld_group

WORKINGS = {
    one.__name__: one
    for one in (
        bolt,
        splice,
        bracket,
        angle,
        pin,
        weld_group,
        t_stub,
        fin_plate,
        end_plate,
        moment_end_plate,
        base_plate,
        hollow_joint,
    )
}
