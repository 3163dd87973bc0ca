"""The foundations service: footings, rafts and retaining walls."""
