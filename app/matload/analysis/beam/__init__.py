"""A strip rated by beam theory: the worst position of its load, and the load at each limit."""
