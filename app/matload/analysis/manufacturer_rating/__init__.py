"""The manufacturer's rating: the load from the printed tables, which caps the allowable load.

The method, in the order in which to read it:

1. `load_arrangement` states the case's loads as the tables do, as one load or two.
2. `table_entry_range` says which cases each printed entry covers, and measures how far another
   case departs from them. The departure gives a relaxation factor of 1 or more.
3. `reference_load` computes, by beam theory, the load on a foot of new mat.
4. `extrapolation` derives a rating from each entry that is near enough.
5. `lookup` takes the lowest, and records the working.

The aluminum board has one printed rating, and the same method in `aluminum_board`.
"""
