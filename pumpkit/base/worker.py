"""A helper process for long computations, so that they can be stopped at once. It needs neither fork nor signals."""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, TypeVar

from pumpkit.base.errors import REPORTABLE, OutOfTime, PumpkitError
from pumpkit.base.limits import reporting_to, time_limit

T = TypeVar("T")
GRACE_SECONDS = 2.0


class Cancelled(Exception):
    pass


class Worker:
    """`call` blocks its thread; `stop` may come from any other. A stopped worker starts again when next called."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None
        self.starting = threading.Lock()
        self.calling = threading.Lock()

    def start(self) -> subprocess.Popen[bytes]:
        with self.starting:
            if self.process is None or self.process.poll() is not None:
                # -P keeps a file in the user's folder from being imported as a module.
                command = [sys.executable, "-P", "-c", "from pumpkit.base.worker import serve; serve()"]
                pipe = subprocess.PIPE
                self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
            return self.process

    def stop(self) -> None:
        with self.starting:
            process, self.process = self.process, None
        if process:
            process.kill()
            process.wait()
            with suppress(OSError):
                assert process.stdin
                process.stdin.close()

    def call(self, job: Callable[[], T], seconds: float, progress: Callable[[str], None] | None = None) -> T:
        """Run a job that pickles. One that overruns its time without noticing is killed."""
        with self.calling:
            process, overran = self.start(), threading.Event()

            def give_up() -> None:
                overran.set()
                self.stop()

            timer = threading.Timer(seconds + GRACE_SECONDS, give_up)
            timer.daemon = True
            timer.start()
            try:
                kind, value = _exchange(process, (job, seconds), progress)
            except (EOFError, OSError, ValueError, pickle.UnpicklingError):
                if overran.is_set():
                    raise OutOfTime("the time limit was reached") from None
                if self.process is not process:
                    raise Cancelled from None
                self.stop()
                raise PumpkitError("the solver's process ended unexpectedly, perhaps for lack of memory") from None
            finally:
                timer.cancel()
        if kind == "error":
            raise value
        result: T = value
        return result


def _exchange(process: subprocess.Popen[bytes], request: object, progress: Callable[[str], None] | None) -> Any:
    assert process.stdin and process.stdout
    _send(process.stdin, request)
    while (reply := pickle.load(process.stdout))[0] == "progress":
        if progress:
            progress(reply[1])
    return reply


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    requests: queue.Queue[Any] = queue.Queue()

    def listen() -> None:
        # The pipe closes when the parent ends, however it ends, and this process must not outlive it.
        with suppress(Exception):
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        job, seconds = requests.get()
        try:
            with time_limit(seconds), reporting_to(lambda message: _send(replies, ("progress", message))):
                _send(replies, ("result", job()))
        except REPORTABLE as error:
            _send(replies, ("error", error))
        except Exception:
            _send(replies, ("error", RuntimeError(traceback.format_exc())))
