"""From rule files to the model of one connection type under one annex.

In the order of the work: `folders` finds the files, `formats` validates each, and `library` and `annexes` hold them.
For one type, `names` settles whose each symbol is, `scopes` lays out its parts, `meanings` says what a symbol means
in each, `linker` turns that into nodes, and `assembly` chooses what to link and makes the `model`.
"""
