"""Progress bars, on standard error, and only if that is a terminal."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from verify.support.progress import watcher

if TYPE_CHECKING:
    from rich.progress import Progress


@contextmanager
def progress_on_terminal() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import Progress

    bars = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    token = watcher.set(lambda *arguments: _watch(bars, *arguments))
    try:
        yield
    finally:
        watcher.reset(token)
        if bars.live.is_started:
            bars.stop()


def _watch(
    bars: "Progress", items: Iterable[Any], description: str, total: int | None
) -> Iterator[Any]:
    """The display runs only while a loop does, so it never crosses a command's output."""
    task = bars.add_task(description, total=total)
    bars.start()
    try:
        for item in items:
            yield item
            bars.advance(task)
    finally:
        bars.remove_task(task)
        if not bars.task_ids:
            bars.stop()
