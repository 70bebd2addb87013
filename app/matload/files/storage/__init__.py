"""Files on disk: read within a limit, written whole, and salvaged when damaged."""
