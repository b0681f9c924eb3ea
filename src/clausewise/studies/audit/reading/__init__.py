"""Reading the printed figures of a calculation document. Nothing here knows a joint or a rule."""
