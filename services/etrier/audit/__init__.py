"""Replays calculations away from the service: bundles, and the impact of a rule change."""
