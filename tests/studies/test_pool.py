"""Work that is shared among processes comes back whole and in order."""

import os
from multiprocessing import parent_process

import pytest

from matload.cli.main import main
from matload.studies import pool

ROWS = """name,product,mat,length (ft),thickness (in),soil,case,applied (kip),notes
a,emtek,,20,5.5,SGM-3,2,9,first
b,emtek,,nonsense,5.5,SGM-3,2,9,
c,timber,,16,12,SGM-5,3,9,
d,,Oak,,,SGM-5,3,400,
e,emtek,,17,4.4,SGM-1,6,,last
"""
YARD = "name,product,length (ft),width (ft),thickness (in)\nOak,timber,16,4,12\n"


@pytest.fixture
def eager(monkeypatch):
    """Shares out all but the first item, on any machine."""
    monkeypatch.setattr(pool, "_TRIAL_SECONDS", 0)
    monkeypatch.setattr(pool, "_WORTH_SHARING", 0)
    monkeypatch.setattr(pool, "_cores", lambda: 2)


def with_process(items):
    return ((item, os.getpid()) for item in items)


def dying_elsewhere(items):
    for item in items:
        if item == 2 and parent_process():
            os._exit(1)
        yield item


def test_short_work_starts_no_process():
    assert list(pool.shared_out(with_process, range(50))) == list(with_process(range(50)))


def test_long_work_is_shared_and_kept_in_order(eager):
    items, processes = zip(*pool.shared_out(with_process, range(50)), strict=True)
    assert items == tuple(range(50))
    assert os.getpid() in processes[1:]
    assert len(set(processes)) == 2


def test_what_a_lost_process_leaves_is_done_here(eager):
    assert list(pool.shared_out(dying_elsewhere, range(9))) == list(range(9))


def test_a_batch_is_the_same_on_one_core_or_two(eager, monkeypatch, tmp_path, capsys):
    source, yard, output = (tmp_path / f"{name}.csv" for name in ("cases", "yard", "rated"))
    source.write_text(ROWS, encoding="utf-8")
    yard.write_text(YARD, encoding="utf-8")

    def rated():
        flags = ["--json", "--language", "fr", "--yard", str(yard), "--output", str(output)]
        return main(["batch", str(source), *flags]), capsys.readouterr(), output.read_bytes()

    shared = rated()
    monkeypatch.setattr(pool, "_cores", lambda: 1)
    assert shared == rated()
    assert shared[1].out.count('"error"') == 1
