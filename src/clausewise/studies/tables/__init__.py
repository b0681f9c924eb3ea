"""The one reader of rows and columns: load tables, exports, claims files and pastes.

Its promise: every cell that is not blank is used, or is named in an `Account` with its place and the reason. One that
could have been a load or a dimension is a gap there, or a fault of its row, and the result is then not a pass.
"""
