"""What the supports solve with: one beam, the ground, the methods and the maker's rating."""
