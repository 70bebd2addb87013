"""What a member lies on. Each support brings its solver, its drawing and its words."""
