"""The programs that call the functions: Excel, LibreOffice and a headless engine."""
