"""An edit of the yard reaches the layers that are of that mat, and nothing else."""

import pytest

import matload
from matload.files.job import Job, SavedCase
from matload.gui.bid.edits import change_lists, lists_of
from tests.gui.test_keeping import act, news
from tests.gui.test_yard import YARD, Keeper, stocked

OAK_12, OAK_8 = 0, 1  # their rows in the yard
COPY = "product=timber, length=20 ft, width=4 ft, thickness=12 in, weight=4400 lb"
PAD = {"product": "timber", "mat": "Oak 8", "length": "16 ft", "width": "4 ft"} | {
    "thickness": "8 in",
    "species": "White Oak",
    "grade": "No. 1",
    "crossed": "4 @ Oak 12",
    "crossed-mats": f"Oak 12 {{{COPY}, species=Mixed Oak, grade=No. 2}}",
    "cu": "1500 psf",
    "float-diameter": "24 in",
    "applied": "45 kip",
}


def on_pad(user, **changes):
    user.document.load(Job((SavedCase(PAD | changes),)), None)
    return user


def layers(user):
    return [(each.mat.name, each.mat.thickness) for each in user.document.result.case.mat_layers]


def edit(user, *cells):
    keeper = Keeper(user)
    for row, name, text in cells:
        keeper.type(text, at=(row, name))
    keeper.close()


def test_a_thicker_lower_mat_does_not_thicken_the_top_one(user):
    edit(on_pad(stocked(user)), (OAK_12, "thickness", "14"))
    assert layers(user) == [("Oak 8", 8), ("Oak 12", 14)]
    # The top mat governs, so it is what the fault strengthened.
    thicker_top = matload.calculate(**PAD | {"thickness": "14 in"})
    assert user.document.result.allowable < 0.9 * thicker_top.allowable
    assert user.document.fields == PAD | {
        "crossed-mats": PAD["crossed-mats"].replace("12 in", "14 in")
    }
    act(user, "Undo")
    assert user.document.fields == PAD


@pytest.mark.parametrize(
    ("cells", "after"),
    [
        ([(OAK_8, "thickness", "9")], [("Oak 8", 9), ("Oak 12", 12)]),
        ([(OAK_8, "thickness", "9"), (OAK_12, "thickness", "14")], [("Oak 8", 9), ("Oak 12", 14)]),
        ([(OAK_12, "name", "Oak 14"), (OAK_12, "thickness", "14")], [("Oak 8", 8), ("Oak 14", 14)]),
        (
            [(OAK_12, "name", "x"), (OAK_8, "name", "Oak 12"), (OAK_12, "name", "Oak 8")],
            [("Oak 12", 8), ("Oak 8", 12)],
        ),
        ([(OAK_12, "name", "16 ft")], [("Oak 8", 8), ("Oak 12", 12)]),  # it would read as a size
        ([(OAK_12, "thickness", "thick")], [("Oak 8", 8), ("Oak 12", 12)]),
    ],
)
def test_each_layer_follows_its_own_row(user, cells, after):
    edit(on_pad(stocked(user)), *cells)
    assert layers(user) == after


def test_one_mat_in_two_layers_is_changed_in_both(user):
    on_pad(stocked(user)).type("crossed", "4 @ Oak 8")
    edit(user, (OAK_8, "thickness", "10"), (OAK_8, "name", "Oak 10"))
    assert layers(user) == [("Oak 10", 10)] * 2


def test_a_removed_mat_stays_in_the_job_though_another_takes_its_name(user):
    keeper = Keeper(on_pad(stocked(user)))
    keeper.editor.go_to(OAK_12)
    user.click(keeper.editor.remove_button)
    keeper.type("Oak 12", at=(1, "name"))
    keeper.close()
    assert user.document.fields == PAD
    assert news(user) == "This job keeps its own copy of Oak 12."


def test_a_mat_that_is_imported_and_then_changed_is_followed(user):
    keeper = Keeper(on_pad(user))
    keeper.editor.import_file(YARD)
    keeper.paste("Name\tThickness (in)\noak 12\t14\n")
    keeper.close()
    assert [thickness for _, thickness in layers(user)] == [8, 14]


def test_the_cases_own_condition_stays(user):
    edit(on_pad(stocked(user), condition="70 %"), (OAK_8, "thickness", "9"))
    keeper = Keeper(user)
    keeper.paste("Name\tCondition\nOak 8\t90 %\n")
    keeper.close()
    assert user.document.kept_yard.mat("Oak 8").entries["condition"] == "90 %"
    assert (user.document.fields["condition"], layers(user)[0]) == ("70 %", ("Oak 8", 9))


def test_the_product_list_names_the_top_mat(user):
    assert on_pad(user).row("product").editor.currentText() == "Oak 8 (this job)"
    assert stocked(user).row("product").editor.currentText() == "Oak 8"
    user.type("thickness", "9")
    assert user.row("product").editor.currentText() == "Timber crane mat"


def test_retyping_the_layers_keeps_the_jobs_own_mat(user):
    edit(stocked(user), (OAK_12, "thickness", "14"))
    on_pad(user).type("crossed", "5 @ Oak 12")
    assert layers(user)[1] == ("Oak 12", 12)
    user.document.edit({"crossed": "@ Oak 12"})
    user.type("crossed", "4 @ Oak 12")
    assert layers(user)[1] == ("Oak 12", 12)


def test_a_case_is_tabled_with_its_own_copy_and_not_an_earlier_cases(user):
    user.document.load(Job((SavedCase(PAD), SavedCase(PAD | {"thickness": "10 in"}))), None)
    user.document.select(1)
    assert user.document.yard["Oak 8"].mat.thickness == 10


def test_a_begun_bid_keeps_its_prices_and_says_so(user):
    change_lists(stocked(user).document, bid := lists_of(user.document))
    edit(user, (OAK_12, "rent", "50"))
    assert user.document.job.bid == bid
    assert news(user).startswith("The bid keeps its own mats and prices")
