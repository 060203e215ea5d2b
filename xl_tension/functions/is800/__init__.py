"""Spreadsheet functions for IS 800."""
