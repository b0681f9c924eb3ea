"""From rule files to the model of one connection type under one annex.

In the order of the work: `folders` finds the files, `formats` validates each, and `library` and `annexes` hold them.
For one type, `scopes` sets out its parts and `names` settles whose each symbol is. `layout` fills the scopes, with the
help of `joint_keys`, `needs` and `overrides`. `meanings` says what a symbol means in a scope, `reading_graph` follows
what it reads, and `linker` turns that into nodes. `assembly` chooses what to link, and makes the `model`.
"""
