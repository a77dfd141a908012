"""Where tasks run: in local processes, or on a Dask cluster."""

import os
import signal
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from verify.support.errors import InputError, checked_integer, shown

MAX_JOBS = 256
CONNECT_SECONDS = 3

# One task has one core: threads inside it would only compete with the other tasks.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# A worker that has loaded SciPy and solved a large spin has grown, and has not leaked.
_NO_RESTARTS = {"LOKY_MAX_MEMORY_LEAK_SIZE": "4e9"}


@contextmanager
def open_executor(jobs: int | None, scheduler: str | None) -> Iterator[Executor | None]:
    """An executor, or None where one job is asked for and tasks run in this process."""
    if scheduler is not None and jobs is not None:
        raise InputError("a Dask cluster sets its own size; give either jobs or a scheduler")
    if scheduler is not None:
        with _cluster(scheduler) as executor:
            yield executor
        return
    import loky

    count = loky.cpu_count() if jobs is None else checked_integer(jobs, "jobs", 1, MAX_JOBS)
    if count == 1:
        yield None
        return
    pool = loky.ProcessPoolExecutor(
        count, env=_ONE_THREAD | _NO_RESTARTS, initializer=_serve, initargs=(os.getpid(),)
    )
    try:
        yield pool
    finally:
        pool.shutdown(kill_workers=True)


def _serve(parent: int) -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""
    import threading
    import time

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(1)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError('a scheduler needs Dask; run pip install "dask[distributed]"') from None
    try:
        if not address.strip():
            raise ValueError(address)  # Dask would start a cluster of its own
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, OverflowError, RuntimeError):
        raise InputError(
            f"no Dask scheduler answers at {shown(address)}; give one like tcp://127.0.0.1:8786"
        ) from None
    with client:
        yield client.get_executor(pure=False)
