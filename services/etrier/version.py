"""The engine version, which is part of every result key and every seal."""

VERSION = "0.1.0"
