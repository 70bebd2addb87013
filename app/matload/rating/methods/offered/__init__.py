"""The methods that a user may pick for one layer of mats on soil."""
