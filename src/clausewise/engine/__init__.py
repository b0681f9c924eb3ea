"""From a design file to its result.

`design_files` opens a design, `design` reads its keys, and `refusals` rejects what cannot be built. `evaluation` works
out its values, and `verdicts` turns those of the checks into pass or fail. `result` gathers that for one design, and
`load_cases` for arrays of loads. The rest answers questions about a result: `steps` (how was this worked out?),
`unknowns` (why has it no value?), `elements` (at which bolt?), `provenance`, `unused`, `expressions` and `sketches`.
"""
