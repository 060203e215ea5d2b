"""Net section functions, for all codes."""
