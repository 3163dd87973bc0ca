"""Structural mechanics that belong to no design code."""
