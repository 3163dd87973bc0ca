"""The wind and seismic service: lateral actions, their distribution and storey checks."""
