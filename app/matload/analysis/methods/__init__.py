"""The ways to find each limit's load."""
