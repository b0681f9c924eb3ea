"""Auditing another calculation: reading its claims, judging them, and finding why they differ."""
