"""Net sections and tear-out blocks, in any one unit of length."""
