"""Starts the services, one alone or all together."""
