"""The building model: its fields, their units and how files are read."""
