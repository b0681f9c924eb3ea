"""Files of rows and columns, however they were saved: their headers, their text and their numbers."""
