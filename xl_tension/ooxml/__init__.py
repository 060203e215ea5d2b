"""Edit a workbook's zip in place, so that every part that is not touched stays as it was."""
