"""A bounded soak of a real server on loopback: `make soak`, or `--calls N` for a short one.

Clients send a seeded mix of good and bad calls and compare each answer with the in-process one.
Half way a worker is killed. Near the end the server gets SIGTERM, and another takes its port.
"""

import argparse
import itertools
import random
import statistics
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from typing import Any

import numpy as np
import psutil
from tests.support.server import running_server

from geargate.catalog import Model
from geargate.client import Client, ServerError
from geargate.errors import DesignError, InputError
from geargate.gate import Gate
from geargate.v1.report_pb2 import Report, Verdict

Fields = dict[str, Any]
Call = Callable[[Any], object]

WARM_AT, KILL_AT, TERMINATE_AT = 0.15, 0.5, 0.9
MOST_GROWTH_MB = 15
LONG_RUN = 50_000  # In fewer calls a worker may not have met every kind of call by WARM_AT.
FLAGS = "--workers", 2, "--metrics-listen", "127.0.0.1:0", "--max-connection-age", 5


class InProcess:
    """The gate, behind the client's signatures."""

    def __init__(self) -> None:
        self.gate = Gate()

    def validate(self, design: Fields, policy: Fields | None, *, suggest: bool) -> Report:
        return self.gate.validate(design, self.gate.terms(policy), suggest=suggest)

    def validate_many(self, designs: Sequence[Fields]) -> list[Report | DesignError]:
        outcomes: list[Report | DesignError] = []
        for design in designs:
            try:
                outcomes.append(self.gate.validate(design))
            except DesignError as error:
                outcomes.append(error)
        return outcomes

    def select(self, design: Fields, limit: int) -> object:
        return self.gate.select(design, page=slice(0, limit))


def random_design(rng: random.Random, models: Sequence[Model]) -> Fields:
    model = rng.choice(models)
    rating = model.figures["peak_torque_rating_nm"].value * rng.uniform(0.05, 1.4)
    segments = [
        {
            "torque_nm": rating * rng.uniform(-1, 1),
            "duration_s": rng.uniform(0.1, 5),
            "speed_rpm": rng.uniform(0, 30),
        }
        for _ in range(rng.randint(1, 6))
    ]
    design: Fields = {"model": model.code, "duty_cycle": {"segments": segments}}
    extras = {
        "name": f"Axis {rng.randrange(10**6)}",
        "required_life_h": rng.uniform(1e3, 3e4),
        "temperature": {
            "ambient_min_c": rng.uniform(-20, 15),
            "ambient_max_c": rng.uniform(20, 50),
        },
        "output_load": {"radial_n": rating * rng.uniform(0, 9), "radial_arm_m": 0.05},
    }
    design |= {key: value for key, value in extras.items() if rng.random() < 0.5}
    faults: list[Fields] = [
        {"model": "HPG-21A-33"},
        {"lubricant": "butter"},
        {"required_life_h": -1},
    ]
    return design | (rng.choice(faults) if rng.random() < 0.12 else {})


def random_call(rng: random.Random, models: Sequence[Model]) -> Call:
    """A function that makes one call, on a client or in process."""
    design, draw = random_design(rng, models), rng.random()
    if draw < 0.005:
        return lambda on: on.select(design, limit=5)
    if draw < 0.025:
        designs = [random_design(rng, models) for _ in range(rng.randint(2, 40))]
        return lambda on: on.validate_many(designs)
    if draw < 0.045:
        time_s = np.arange(rng.choice([100, 2_000, 50_000])) / 1e3
        wave = np.sin(time_s * rng.uniform(1, 9))
        trace = {"time_s": time_s, "torque_nm": 50 * wave, "speed_rpm": 20 * wave}
        design["duty_cycle"] = {"trace": trace}
    policies: list[Fields] = [
        {"fail_on": "caution"},
        {"max_utilization": {"torque.*": 0.8}},
        {"require": ["x"]},
    ]
    policy = rng.choice(policies) if rng.random() < 0.1 else None
    if policy and "require" in policy:  # In process, a bad policy hides a bad design.
        design = {"model": "HPG-20A-33", "duty_cycle": design["duty_cycle"]}
    suggest = rng.random() < 0.03
    return lambda on: on.validate(design, policy, suggest=suggest)


def comparable(answer: object) -> object:
    if isinstance(answer, list):
        return [comparable(item) for item in answer]
    return (type(answer), answer.problems) if isinstance(answer, InputError) else answer


def answer_of(call: Call, on: Client | InProcess) -> object:
    try:
        return comparable(call(on))
    except InputError as error:
        return comparable(error)


def kind_of(answer: object) -> str:
    if isinstance(answer, Report):
        return Verdict.Name(answer.verdict).removeprefix("VERDICT_").lower()
    if isinstance(answer, tuple):
        return "refused"
    return "batch" if isinstance(answer, list) else "selection"


class Load:
    """The calls, dealt out to the clients."""

    def __init__(self, calls: int) -> None:
        rng, local = random.Random(1), InProcess()
        models = [
            m for m in local.gate.catalog.models.values() if "peak_torque_rating_nm" in m.figures
        ]
        made = (random_call(rng, models) for _ in range(max(1, min(2_000, calls // 20))))
        self.cases = [(call, answer_of(call, local)) for call in made]
        self.calls, self.started, self.slowest = calls, 0, 0.0
        self.tally: Counter[str] = Counter()
        self._numbers, self._lock = itertools.count(), threading.Lock()
        self.abandoned = False

    def client(self, address: str) -> None:
        with Client(address, deadline=60, retries=100) as client:
            while not self.abandoned and (number := next(self._numbers)) < self.calls:
                self.started = max(self.started, number)
                call, expected = self.cases[number % len(self.cases)]
                began = time.monotonic()
                try:
                    kind = kind_of(expected) if answer_of(call, client) == expected else "wrong"
                except ServerError as error:
                    print(error, file=sys.stderr)
                    kind, self.abandoned = "unanswered", True
                with self._lock:
                    self.tally[kind] += 1
                    self.slowest = max(self.slowest, time.monotonic() - began)

    def reach(self, share: float, clients: Sequence[Future[None]]) -> None:
        while self.started < share * self.calls and not any(c.done() for c in clients):
            time.sleep(0.005)


def megabytes(process: psutil.Process) -> float:
    return process.memory_info().rss / 1e6


def soak(calls: int, client_count: int) -> bool:
    load = Load(calls)
    with ExitStack() as stack:
        server = stack.enter_context(running_server(*FLAGS))
        victim, survivor = server.workers()
        began, pool = time.monotonic(), stack.enter_context(ThreadPoolExecutor(client_count))
        stack.callback(setattr, load, "abandoned", True)
        clients = [pool.submit(load.client, server.address) for _ in range(client_count)]

        memory = []
        for step in range(round(WARM_AT * 100), round(TERMINATE_AT * 100) + 1):
            load.reach(step / 100, clients)
            memory.append(megabytes(survivor))
            if step == round(KILL_AT * 100):
                victim.kill()
        server.process.terminate()
        status = server.process.wait(60)
        stack.enter_context(running_server(*FLAGS, "--listen", server.address))
        for client in clients:
            client.result()
        seconds = time.monotonic() - began
        deaths = len(server.events("worker_died"))

    early, late = statistics.median(memory[:10]), statistics.median(memory[-10:])
    wrong, unanswered = load.tally.pop("wrong", 0), load.tally.pop("unanswered", 0)
    print(f"calls          {calls:,} from {client_count} clients in {seconds:.0f} s")
    print("right answers  " + ", ".join(f"{n:,} {kind}" for kind, n in load.tally.most_common()))
    print(f"wrong answers  {wrong}\nunanswered     {unanswered}")
    print(f"slowest call   {load.slowest:.1f} s")
    print(f"worker memory  {early:.1f} MB early, {late:.1f} MB late, {max(memory):.1f} MB at most")
    print(f"workers died   {deaths} (1 was killed)\nafter SIGTERM  exit status {status}")
    has_grown = calls >= LONG_RUN and late - early >= MOST_GROWTH_MB
    return (load.tally.total(), deaths, status) == (calls, 1, 0) and not has_grown


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=100_000)
    parser.add_argument("--clients", type=int, default=16)
    arguments = parser.parse_args()
    passed = soak(arguments.calls, arguments.clients)
    print("The soak passed." if passed else "The soak FAILED.")
    sys.exit(not passed)
