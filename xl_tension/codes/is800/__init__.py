"""IS 800:2007 with Amendment 1, in N and mm."""
