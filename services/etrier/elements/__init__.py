"""The elements service: checks of the members above ground."""
