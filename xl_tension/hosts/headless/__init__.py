"""Evaluate formulas and recalculate workbooks with no spreadsheet program."""
