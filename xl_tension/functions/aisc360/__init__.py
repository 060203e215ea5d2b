"""Spreadsheet functions for AISC 360."""
