"""The etrier command."""
