"""Where jobs run: on this machine's cores, or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from xlgen.errors import EngineError, InputError

_PATIENCE = 15
"""Seconds to wait for a scheduler, and for its first worker."""
_MOST_ON_WINDOWS = 61
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
"""A layout is many small objects that all stay, so frequent collection would double the time that it takes."""
_Result = TypeVar("_Result")


@contextmanager
def executor_for(jobs: int, workers: int | None, scheduler: str | None) -> Iterator[tuple[Executor, int]]:
    """Also how many jobs it runs at once."""
    if scheduler is not None:
        with _cluster(scheduler) as found:
            yield found
        return
    count = min(workers or min(os.cpu_count() or 1, _MOST_ON_WINDOWS), jobs)
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(count, context, _start_worker) if count > 1 else ThreadPoolExecutor(1)
    try:
        yield pool, max(count, 1)
    finally:
        pool.shutdown(cancel_futures=True)


def result_of(future: Future[_Result]) -> _Result:
    try:
        return future.result()
    except (InputError, EngineError):
        raise
    except Exception as error:  # a dead process, a lost cluster, or a worker without xlgen
        raise EngineError(f"A worker failed: {error!r}. Run the command again to go on from here.") from error


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle. A worker must not outlive a parent that is killed."""

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError:
        raise EngineError('--scheduler needs Dask. Install it with: pip install "xlgen[cluster]"') from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise EngineError(f"No Dask scheduler answers at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise EngineError(f"The scheduler at {address} has no workers. Start them with `dask worker`.") from None
        # The scheduler gives a lost worker's jobs to the others.
        yield client.get_executor(pure=False), sum(client.nthreads().values())
