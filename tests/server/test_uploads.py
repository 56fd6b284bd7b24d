"""The bookkeeping that bounds memory, on calls that arrive when the test says so."""

import time
from collections import Counter

import pytest

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server.admission import Admission
from geargate.server.status import Refusal
from geargate.server.uploads import Uploads


class Upload:
    def __init__(self, uploads):
        self.state = "waiting"
        uploads.read(self, lambda call, _: setattr(call, "state", "received"))

    def read(self, then):
        self.state, self.arrive = "reading", lambda: then(self, b"")


def uploading(count, large_places=2):
    uploads = Uploads(lambda: large_places, lambda call, why: setattr(call, "state", str(why)))
    return uploads, [Upload(uploads) for _ in range(count)]


def states(calls):
    return [call.state for call in calls]


def test_a_few_requests_are_read_at_a_time_the_newest_and_the_oldest_in_turn():
    uploads, calls = uploading(7)
    uploads.tick(time.monotonic() - 1)
    assert states(calls) == ["reading"] * 4 + ["waiting"] * 3
    calls[1].arrive()
    assert states(calls[4:]) == ["waiting", "waiting", "reading"]
    calls[2].arrive()
    assert states(calls[4:]) == ["reading", "waiting", "reading"]
    assert states(calls[:4]) == ["reading", "received", "received", "reading"]


def test_slow_uploads_go_on_while_nobody_waits():
    uploads, calls = uploading(4)
    uploads.tick(time.monotonic() + 60)
    assert states(calls) == ["reading"] * 4


def test_the_youngest_slow_upload_makes_way_for_a_waiting_call():
    uploads, calls = uploading(5)
    uploads.tick(time.monotonic() + 1)
    calls[3].arrive()
    assert states(calls) == ["reading"] * 3 + ["TOO_MANY_BYTES", "reading"]


@pytest.mark.parametrize("places", [0, 1, 2])
def test_an_upload_with_a_place_is_never_pushed_out(places):
    uploads, calls = uploading(50, places)
    for _ in range(30):
        uploads.tick(time.monotonic() + 1)
    assert states(calls[:places]) == ["reading"] * places
    assert Counter(states(calls[places:])) == {"reading": 2, "TOO_MANY_BYTES": 48 - places}


def test_an_upload_that_stalls_is_given_up():
    uploads, calls = uploading(1)
    uploads.tick(time.monotonic() + 121)
    assert states(calls) == ["UPLOAD_STALLED"]


def test_large_requests_share_a_budget():
    admission = Admission(10)
    admission.hold("first", MAX_MESSAGE_BYTES)
    assert admission.free_places() == 1
    admission.hold("second", MAX_MESSAGE_BYTES - 10)
    assert admission.free_places() == 0
    with pytest.raises(Refusal, match="TOO_MANY_BYTES"):
        admission.hold("third", 11)
    admission.leave("first")
    admission.hold("third", MAX_MESSAGE_BYTES)
