"""Sketches and charts, in SVG."""
