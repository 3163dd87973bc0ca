"""Findings: what only shows when verdicts and quantities are read together."""
