"""Long work comes back whole and in order, stops when asked, and leaves no process behind."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import closing, nullcontext
from functools import partial
from multiprocessing import active_children, parent_process
from pathlib import Path
from threading import Thread

import pytest

from matload import workers
from matload.files.storage.disk import write_file
from matload.model.notes import InputError, refusal
from matload.model.progress import finish

PATIENCE = 60
ROWS = """name,product,mat,length (ft),thickness (in),soil,case,applied (kip),notes
a,emtek,,20,5.5,SGM-3,2,9,first
b,emtek,,nonsense,5.5,SGM-3,2,9,
c,timber,,16,12,SGM-5,3,9,
d,,Oak,,,SGM-5,3,400,
e,emtek,,17,4.4,SGM-1,6,,last
"""
YARD = """name,product,length (ft),width (ft),thickness (in),rent
Oak,timber,16,4,12,40
Short,timber,8,4,8,15
Thin,timber,12,4,6,18
"""
FLEET = """name,operating-weight,gauge,shoe-width,track-length
Digger,36 t,8 ft,30 in,12 ft
"""
AREAS = "name,road-length,cu\n" + "".join(
    f"Road {n},400 ft,{500 + 150 * n} psf\n" for n in range(4)
)


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def square_or_refuse(number):
    if number == 30:
        raise refusal("length", "required")
    return number**2


def with_process(item):
    return item, os.getpid()


def die_once(marker):
    if not marker.exists():
        marker.touch()
        os._exit(1)
    return os.getpid()


def die_in_any_worker(item):
    if parent_process():
        os._exit(1)
    return item


def spin_then_write(begun, path):
    """Has no check of its own for being cancelled."""
    begun.write_text(str(os.getpid()))
    deadline = time.monotonic() + 2 * PATIENCE
    while time.monotonic() < deadline:
        pass
    write_file(path, b"late")


def half_done_until(seen):
    yield 0.5
    until(seen.exists)
    return "whole"


@pytest.fixture(scope="module")
def window_pool():
    with closing(workers._Pool(3, caller_works=False)) as pool:
        yield pool


@pytest.fixture(scope="module")
def command_pool():
    with closing(workers._Pool(1, caller_works=True)) as pool:
        until(pool.has_started)
        yield pool


class TestInTheWindow:
    @pytest.fixture(autouse=True)
    def in_the_window(self, window_pool, monkeypatch):
        monkeypatch.setattr(workers, "_pool", window_pool)

    def test_a_list_is_done_by_workers_and_kept_in_order(self):
        items, processes = zip(*workers.map_on_every_core(with_process, range(200)), strict=True)
        assert items == tuple(range(200))
        assert os.getpid() not in processes

    def test_a_refusal_comes_in_its_turn(self):
        found = []
        with pytest.raises(InputError) as refused:
            found.extend(workers.map_on_every_core(square_or_refuse, range(60)))
        assert found == [n * n for n in range(30)]
        assert refused.value.problems[0].field == "length"

    def test_a_task_shows_its_progress(self, tmp_path):
        seen = tmp_path / "seen"
        task = workers.task_in_worker(partial(half_done_until, seen))
        assert finish(task, lambda share: seen.write_text(str(share))) == "whole"
        assert seen.read_text() == "0.5"

    def test_a_cancelled_call_stops_and_its_worker_lives_on(self, tmp_path):
        begun, path, cancellation = tmp_path / "begun", tmp_path / "file", workers.Cancellation()
        call = partial(workers.in_worker, partial(spin_then_write, begun, path))
        Thread(target=cancellation.run, args=(call,)).start()
        until(lambda: begun.exists() and begun.read_text() and cancellation.calls)
        (under_way,) = cancellation.calls
        cancellation.cancel()
        assert isinstance(under_way.future.exception(PATIENCE), workers.Cancelled)
        assert not path.exists()
        assert int(begun.read_text()) in {each.pid for each in active_children()}

    def test_a_call_is_made_again_when_its_worker_dies(self, tmp_path):
        assert workers.in_worker(partial(die_once, tmp_path / "died")) != os.getpid()

    def test_what_no_worker_survives_is_done_here(self):
        assert workers.in_worker(partial(die_in_any_worker, 7)) == 7


def test_a_long_command_shares_its_work(command_pool, monkeypatch):
    monkeypatch.setattr(workers, "_pool", command_pool)
    items, processes = zip(*workers.map_on_every_core(with_process, range(200)), strict=True)
    assert items == tuple(range(200))
    assert set(processes) - {os.getpid()}


def test_a_command_that_ends_as_its_workers_start_leaves_none(monkeypatch):
    monkeypatch.setattr(workers, "_COMMAND_ALONE_SECONDS", 0)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    before = set(active_children())
    with workers.used_by_command():
        assert list(workers.map_on_every_core(abs, [-1, -2])) == [1, 2]
        until(lambda: set(active_children()) - before)
    assert not set(active_children()) - before


def test_a_short_command_starts_no_process(monkeypatch):
    monkeypatch.setattr(workers, "_COMMAND_ALONE_SECONDS", PATIENCE)
    with workers.used_by_command():
        found = list(workers.map_on_every_core(with_process, range(50)))
    assert found == [(n, os.getpid()) for n in range(50)]


@pytest.mark.parametrize(
    "words",
    [
        "batch cases.csv --yard yard.csv --language fr",
        "table --product timber --length 16ft --thickness 8in --thickness 12in --soil SGM-3 "
        "--soil SGM-5 --case 3",
        "bid --yard yard.csv --fleet fleet.csv --areas areas.csv --weeks 4",
        "choose --yard yard.csv --case outrigger --applied 120kip --load-length 24in "
        "--contact-width 24in --bearing-limit 2500psf",
    ],
    ids=lambda words: words.split()[0],
)
def test_the_answer_is_the_same_on_any_number_of_cores(
    words, command, monkeypatch, tmp_path, command_pool, window_pool
):
    for name, text in {"cases": ROWS, "yard": YARD, "fleet": FLEET, "areas": AREAS}.items():
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(workers, "cores", lambda: 1)
    alone = command(*words.split(), "--json")
    monkeypatch.setattr(workers, "cores", lambda: 2)
    monkeypatch.setattr("matload.cli.main.used_by_command", nullcontext)
    monkeypatch.setattr(workers, "_pool", command_pool)
    assert vars(command(*words.split(), "--json")) == vars(alone)
    # As in the window, where workers make every call.
    monkeypatch.setattr(workers, "_pool", window_pool)
    assert vars(command(*words.split(), "--json")) == vars(alone)
    assert len(json.loads(alone.out)) > 1


def test_a_script_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import matload, multiprocessing\n"
        "found = matload.choose(product='timber', soil='SGM-3', case=3, applied='9 kip')\n"
        "print(bool(found), multiprocessing.active_children())\n"
    )
    assert subprocess.check_output([sys.executable, script], text=True) == "True []\n"


PARENT = """
import sys
from contextlib import closing, nullcontext
from functools import partial
from pathlib import Path
from threading import Thread
from matload import workers
from tests.test_workers import spin_then_write

call = partial(workers.in_worker, partial(spin_then_write, *map(Path, sys.argv[1:])))
try:
    with workers.used_by_window():
        Thread(target=workers.Cancellation().run, args=(call,), daemon=True).start()
        input()
except KeyboardInterrupt:
    pass
"""


@pytest.mark.skipif(sys.platform == "win32", reason="it has no process groups to signal")
@pytest.mark.parametrize("ending", ["quit", "ctrl-c", "kill"])
def test_no_process_outlives_its_parent(ending, tmp_path):
    begun, path = tmp_path / "begun", tmp_path / "file"
    with subprocess.Popen(
        [sys.executable, "-c", PARENT, begun, path],
        cwd=Path(__file__).parents[1],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=partial(signal.signal, signal.SIGINT, signal.default_int_handler),
    ) as parent:
        until(begun.exists)
        if ending == "ctrl-c":
            os.killpg(parent.pid, signal.SIGINT)
        elif ending == "kill":
            parent.kill()
        # Every child holds this pipe, so it closes only once the last of them has ended.
        _, errors = parent.communicate(b"\n", PATIENCE)
    assert b"Traceback" not in errors
    assert not path.exists()
