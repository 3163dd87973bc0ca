"""The database that the aggregator writes and the gateway reads."""
