"""Readers that turn ETABS, Robot and spreadsheet files into a model."""
