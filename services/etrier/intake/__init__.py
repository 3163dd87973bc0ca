"""The intake service: validates events, orders them and numbers revisions."""
