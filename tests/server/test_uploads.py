"""The bookkeeping that bounds memory. The test decides what arrives, and when the clock ticks."""

import asyncio
from collections import Counter

import pytest

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server import uploads as module
from geargate.server.admission import Admission
from geargate.server.status import Refusal

SPARE = 1000


class Upload:
    def __init__(self, loop):
        self.state, self.request = "waiting", loop.create_future()

    async def receive(self):
        self.state = "reading"
        return await self.request

    def interrupt(self, refusal):
        self.request.set_exception(refusal)

    async def run(self, uploads):
        try:
            await uploads.read(self)
            self.state = "received"
        except Refusal as refusal:
            self.state = str(refusal)


class Crowd:
    """Calls that have all begun at once. Memory grows by ``growth`` each time it is measured."""

    def __init__(self, loop):
        self.loop, self.memory, self.growth = loop, 10**6, 0

    def begin(self, count, large_places=2, spare_bytes=SPARE):
        self.uploads = module.Uploads(lambda: large_places, spare_bytes)
        self.calls = [Upload(self.loop) for _ in range(count)]
        self.tasks = [self.loop.create_task(call.run(self.uploads)) for call in self.calls]
        self.settle()

    def measure(self):
        self.memory += self.growth
        return self.memory

    def settle(self):
        for _ in range(4):
            self.loop.run_until_complete(asyncio.sleep(0))

    def tick(self, times):
        for _ in range(times):
            self.uploads.tick()
            self.settle()

    def arrive(self, index, size=0):
        self.calls[index].request.set_result(bytes(size))
        self.settle()

    @property
    def states(self):
        return [call.state for call in self.calls]


@pytest.fixture
def crowd(monkeypatch):
    with asyncio.Runner() as runner:
        made = Crowd(runner.get_loop())
        monkeypatch.setattr(module, "resident_bytes", made.measure)
        monkeypatch.setattr(module, "TICK_S", 3600)
        yield made


def test_a_few_requests_are_read_at_a_time_the_newest_and_the_oldest_in_turn(crowd):
    crowd.begin(7)
    assert crowd.states == ["reading"] * 4 + ["waiting"] * 3
    crowd.arrive(1)
    assert crowd.states[4:] == ["waiting", "waiting", "reading"]
    crowd.arrive(2)
    assert crowd.states == ["reading", "received", "received"] + ["reading"] * 2 + [
        "waiting",
        "reading",
    ]


def test_a_caller_that_leaves_while_it_waits_takes_no_place(crowd):
    crowd.begin(6)
    crowd.tasks[5].cancel()
    crowd.arrive(0)
    assert crowd.states[4] == "reading"


def test_slow_uploads_hold_nobody_up_while_memory_does_not_grow(crowd):
    crowd.begin(20)
    crowd.tick(30)
    assert crowd.states == ["reading"] * 20


@pytest.mark.parametrize(("growth", "reading"), [(SPARE - 1, 20), (SPARE, 4)])
def test_once_memory_has_grown_the_youngest_slow_uploads_give_way(crowd, growth, reading):
    crowd.begin(20)
    crowd.tick(30)
    crowd.memory += growth
    crowd.tick(1)
    assert Counter(crowd.states) == Counter(reading=reading, TOO_MANY_BYTES=20 - reading)
    assert crowd.states[:4] == ["reading"] * 4


def test_just_after_a_huge_request_steady_memory_is_not_trusted(crowd):
    crowd.begin(6)
    crowd.arrive(0, size=17 * 2**20)
    crowd.tick(10)
    assert Counter(crowd.states) == {"received": 1, "reading": 4, "TOO_MANY_BYTES": 1}


def test_large_uploads_go_on_while_nobody_waits(crowd):
    crowd.growth = SPARE
    crowd.begin(4)
    crowd.tick(50)
    assert crowd.states == ["reading"] * 4


@pytest.mark.parametrize("places", [0, 1, 2])
def test_an_upload_with_a_place_is_never_pushed_out(crowd, places):
    crowd.begin(50, places, spare_bytes=0)
    crowd.tick(100)
    assert crowd.states[:places] == ["reading"] * places
    assert Counter(crowd.states[places:]) == {"reading": 2, "TOO_MANY_BYTES": 48 - places}


def test_an_upload_is_given_up_after_120_seconds_of_ticks(crowd):
    crowd.begin(1)
    for _ in range(120 * 50):
        crowd.uploads.tick()
    crowd.settle()
    assert crowd.states == ["reading"]
    crowd.tick(1)
    assert crowd.states == ["UPLOAD_STALLED"]


def test_large_requests_share_a_budget():
    admission = Admission(10)
    admission.hold("first", MAX_MESSAGE_BYTES // 2)
    admission.hold("first", MAX_MESSAGE_BYTES)
    assert admission.free_places() == 1
    admission.hold("second", MAX_MESSAGE_BYTES - 10)
    assert admission.free_places() == 0
    admission.hold("small", 2**20)
    with pytest.raises(Refusal, match="TOO_MANY_BYTES"):
        admission.hold("third", 2**20 + 1)
    admission.leave("first")
    admission.hold("third", MAX_MESSAGE_BYTES)
