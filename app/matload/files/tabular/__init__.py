"""Reads and writes the cells of CSV and XLSX files, and finds their headers."""
