"""Calculation sheets. Each is data first, and then HTML or PDF."""
