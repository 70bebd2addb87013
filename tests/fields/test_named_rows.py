import pytest

from matload.fields.named_rows import unused_name


@pytest.mark.parametrize(
    "names",
    [
        ["Pad 1", "Pad 2", "Pad 3"],
        ["T-01", "T-02", "T-03"],
        ["Grue #1", "Grue #2", "Grue #3"],
        ["Road", "Road (2)", "Road (3)"],
        ["Oak 12", "Oak 12 (2)", "Oak 12 (3)"],  # Oak 13 would be another thickness
        ["Cat 320", "Cat 320 (2)", "Cat 320 (3)"],
        ["km 3.1", "km 3.1 (2)", "km 3.1 (3)"],
    ],
)
def test_a_duplicate_takes_the_next_name_whichever_was_copied(names):
    rows = [{"name": name} for name in names]
    assert unused_name(names[0], []) == names[0]
    assert unused_name(names[0], rows[:1]) == names[1]
    assert {unused_name(name, rows[:2]) for name in names[:2]} == {names[2]}
