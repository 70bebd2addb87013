"""Reads and writes users' files: batches, lists, the yard, and the contents of a job."""
