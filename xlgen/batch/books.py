"""Writing a book for each bridge, unless an earlier run has."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from itertools import islice

from xlgen.batch.bridge import Bridge
from xlgen.batch.executors import executor_for, result_of
from xlgen.batch.folder import Folder, file_name
from xlgen.batch.jobs import Job, Made, layout_of, make
from xlgen.errors import FileError, InputError
from xlgen.output import refuse_to_lose
from xlgen.text import Lang

_QUEUED_PER_WORKER = 3


@dataclass(frozen=True)
class BookWriter:
    folder: Folder
    lang: Lang
    demo: bool
    verify: bool
    force: bool

    def write(
        self,
        bridges: Sequence[Bridge],
        workers: int | None,
        scheduler: str | None,
        progress: Callable[[int, int], None],
    ) -> tuple[int, int]:
        """How many were written, and how many were there already."""
        left = [bridge for bridge in bridges if not self._resumed(bridge)]
        waiting, done = iter(left), len(bridges) - len(left)
        running: dict[Future[Made], Bridge] = {}
        progress(done, len(bridges))
        if left:
            with executor_for(len(left), workers, scheduler) as (executor, count):
                while True:
                    more = islice(waiting, _QUEUED_PER_WORKER * count - len(running))
                    running |= {executor.submit(make, self._job(bridge)): bridge for bridge in more}
                    if not running:
                        break
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        self._store(running.pop(future), future)
                        progress(done := done + 1, len(bridges))
        return sum(bool(bridge.file) for bridge in left), len(bridges) - len(left)

    def _job(self, bridge: Bridge) -> Job:
        given = dict(bridge.inputs)
        if "bridge_name" not in given and bridge.id.isprintable():
            given["bridge_name"] = bridge.id
        return Job(bridge.book, layout_of(bridge.book), given, self.lang, self.demo, self.verify)

    def _resumed(self, bridge: Bridge) -> bool:
        name = file_name(bridge.id, self.demo)
        record = self.folder.record_of(name)
        if record is None or record[0] != self._job(bridge).request or (self.verify and not record[1]):
            return False
        bridge.file, bridge.verified = name, True if self.verify else None
        return True

    def _store(self, bridge: Bridge, future: Future[Made]) -> None:
        name, job = file_name(bridge.id, self.demo), self._job(bridge)
        try:
            content, disagreement = result_of(future)
            if not self.force and self.folder.record_of(name) is None:
                refuse_to_lose(self.folder.path / name, content, job.given.get("bridge_name"))
            verified = None if disagreement is None else not disagreement
            self.folder.write(name, content, job.request, verified)
        except (FileError, InputError) as error:
            bridge.refuse(str(error))
            return
        bridge.file, bridge.verified = name, verified
        bridge.notes = " ".join(filter(None, [bridge.notes, disagreement]))
