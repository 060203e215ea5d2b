"""Steel tension members to AISC 360, Eurocode 3 and IS 800."""

__version__ = "0.1.0"
