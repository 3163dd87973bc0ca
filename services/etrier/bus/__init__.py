"""NATS JetStream plumbing that every service stands on."""
