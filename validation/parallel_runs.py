"""Shares a study's runs among the cores."""

import multiprocessing
import os
from typing import Any, Callable, Iterable, Iterator


def _keep_to_own_cores(jobs: int) -> None:
    """Ranks that wait for each other would give their turns to another run."""
    cores = sorted(os.sched_getaffinity(0))
    worker = int(multiprocessing.current_process().name.rsplit("-", 1)[1])
    os.sched_setaffinity(0, cores[worker % jobs :: jobs] or cores)


def each(run: Callable[[Any], Any], cases: Iterable[Any]) -> Iterator[Any]:
    """The results, in order. STUDY_JOBS sets how many run at once."""
    jobs = int(os.environ.get("STUDY_JOBS", 2))
    with multiprocessing.Pool(jobs, _keep_to_own_cores, (jobs,)) as pool:
        yield from pool.imap(run, cases)
