"""Tables and force exports in, result tables out."""
