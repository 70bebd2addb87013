"""Opening and saving a job: the .matload file, and the copy inside an exported sheet."""
