import gc
import itertools
import json
import os

import pytest

from headloss_tools.cli import main
from headloss_tools.sim.rig import Rig
from support import bundle_cache


@pytest.fixture(params=[(21, 8, True), (20, 4, False)], ids=["21x8", "20x4"])
def grid(request):
    return request.param


@pytest.fixture
def handheld(grid):
    return Rig(*grid)


@pytest.fixture
def headloss(capsys):
    """Runs the command, checks its exit code, and returns what it printed: parsed, if it is JSON."""

    def run(*words, code=0):
        words = [str(word) for word in (words[0].split() + list(words[1:]))]
        try:
            result = main(words)
        except SystemExit as stop:
            result = stop.code
        run.out, run.err = capsys.readouterr()
        assert result == code, run.out + run.err
        if code == 2 or "--json" not in words:
            return run.err if code == 2 else run.out
        objects = [json.loads(line) for line in run.out.splitlines()]
        return objects if words[0] in ("batch", "job") else objects[0]

    return run


def pytest_configure():
    bundle_cache.install()
    gc.set_threshold(100_000)  # At the usual 700, looking for cycles takes a fifteenth of the time.


def pytest_xdist_auto_num_workers():
    """More than there are cores, since the tests that talk through mpremote spend their time waiting."""
    return (os.cpu_count() or 1) + 2


def pytest_collection_modifyitems(items):
    """The slow ones start first, so that no worker is left alone with them at the end.

    A worker is dealt two tests at once, so a quick one follows each, and another worker gets the next.
    """
    slow = [item for item in items if item.get_closest_marker("slow")]
    quick = [item for item in items if not item.get_closest_marker("slow")]
    items[:] = [item for pair in itertools.zip_longest(slow, quick) for item in pair if item]


def pytest_collection_finish():
    """The firmware collects garbage at each fault, which would otherwise search every library loaded."""
    gc.freeze()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """With HEADLOSS_NO_SKIPS, as in CI, only a missing Pico image excuses a test."""
    report = yield
    if report.skipped and os.environ.get("HEADLOSS_NO_SKIPS") and "HEADLOSS_UF2" not in str(report.longrepr):
        report.outcome = "failed"
    return report
