"""What must hold for any design of any type, tried on designs drawn around the examples."""
