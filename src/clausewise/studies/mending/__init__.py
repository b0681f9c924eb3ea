"""The least changes that make a failing design pass, and the margins of one that passes."""
