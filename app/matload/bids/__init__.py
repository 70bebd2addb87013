"""A whole site: its fleet, areas and terms, the mats chosen for each area, and their price."""
