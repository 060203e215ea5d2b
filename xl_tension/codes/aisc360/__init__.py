"""AISC 360-22 and 360-16, in kip and in or in N and mm."""
