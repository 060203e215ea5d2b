"""The clauses of each design code. No code imports another."""
