"""A report as people read it: terminal table, calculation note, workbook and JUnit."""
