"""The rule engine: loads packs, evaluates them over many rows and records traces."""
