"""The formula language: text to sympy expressions, their dimensions, their values and their printed form."""
