"""The loads service: build-ups, takedown, combinations and forces in beams and slabs."""
