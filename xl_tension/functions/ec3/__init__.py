"""Spreadsheet functions for Eurocode 3."""
