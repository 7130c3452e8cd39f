import subprocess
import sys
import threading
import time
from functools import partial

import pytest

from pumpkit.base import worker as module
from pumpkit.base.errors import NotationError, OutOfTime
from pumpkit.base.limits import attempt, checkpoint, finishing, report_progress, time_limit
from pumpkit.base.worker import Cancelled, Worker
from pumpkit.language.reading.languages import parse_language


@pytest.fixture
def worker():
    yield (started := Worker())
    started.stop()


def test_results_errors_and_progress_cross_over(worker):
    assert worker.call(partial(parse_language, "{a^n b^n}"), 30) == parse_language("{a^n b^n}")
    with pytest.raises(NotationError) as caught:
        worker.call(partial(parse_language, "a(b"), 30)
    assert caught.value.column == 2
    heard = []
    worker.call(partial(report_progress, "halfway"), 30, heard.append)
    assert heard == ["halfway"]


def test_a_job_that_ignores_its_limit_is_killed_and_the_next_one_runs(worker, monkeypatch):
    monkeypatch.setattr(module, "GRACE_SECONDS", 0.1)
    process = worker.start()
    with pytest.raises(OutOfTime):
        worker.call(partial(time.sleep, 600), 0.1)
    assert process.wait(30) is not None
    assert worker.call(partial(abs, -3), 60) == 3


def test_stop_cancels_a_call_from_another_thread(worker):
    process = worker.start()
    threading.Timer(1, worker.stop).start()
    with pytest.raises(Cancelled):
        worker.call(partial(time.sleep, 600), 600)
    assert process.wait(30) is not None


def test_a_busy_worker_does_not_outlive_a_killed_parent():
    # The worker's job holds this test's pipe open, so the read ends only once the worker has.
    script = (
        "import functools, subprocess, time; from pumpkit.base.worker import Worker;"
        "subprocess.DEVNULL = None; w = Worker(); w.call(int, 60); print('busy', flush=True);"
        "w.call(functools.partial(time.sleep, 600), 600)"
    )
    parent = subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    assert parent.stdout.readline().strip() == b"busy"
    parent.kill()
    assert parent.communicate(timeout=60) == (b"", b"")


def test_an_attempt_is_abandoned_but_a_time_limit_is_not_swallowed():
    reached = []
    with attempt(-1):
        with finishing():
            checkpoint()
            reached.append("finishing")
        checkpoint()
        reached.append("too far")
    assert reached == ["finishing"]
    with pytest.raises(OutOfTime), time_limit(-1), attempt(100), finishing():
        checkpoint()
