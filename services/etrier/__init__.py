"""Étrier: continuous integration for reinforced-concrete buildings."""
