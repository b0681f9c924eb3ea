"""What rule, part, type and annex files may hold. The descriptions also serve the JSON Schemas for editors."""
