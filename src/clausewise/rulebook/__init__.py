"""Rule and annex files: reading them, laying an annex over the rules, and linking a type's rules into a graph."""
