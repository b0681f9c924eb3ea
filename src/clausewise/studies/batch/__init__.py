"""Checking tables of forces: reading them, sharing their rows among joints, and judging every row."""
