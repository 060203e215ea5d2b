"""A member as it is described, and what a check finds."""
