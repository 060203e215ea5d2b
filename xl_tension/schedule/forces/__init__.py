"""Member forces from an analysis program's export."""
