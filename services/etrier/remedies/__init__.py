"""Finds the lightest change that makes a member pass, by running the engine on candidates."""
