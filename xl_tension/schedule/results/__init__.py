"""Results as a workbook, as CSV and as rows for a spreadsheet."""
