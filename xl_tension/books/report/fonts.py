"""The typeface of drawings and PDFs. It is installed with the package, so every machine has it."""

from font_roboto import font_files

REGULAR: str = font_files["Roboto"]
BOLD: str = font_files["RobotoBold"]
