"""The calculation note: one outline, laid out as an HTML page or as a PDF."""
