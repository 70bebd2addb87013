"""The products: their catalogue data, and the stiffness and capacities that follow from it."""
