"""The aggregator service: completeness, storage, findings and the sealed report."""
