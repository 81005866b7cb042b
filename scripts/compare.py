#!/usr/bin/env python3
"""Compares monoidlab with libsemigroups on random presentations.

    pip install libsemigroups_pybind11==1.4.4
    scripts/compare.py 'target/release/monoidlab run' [--count 3000] [--seconds 0.1] [--seed 1]

Both get the same requests. Prints each disagreement, then a table by task. Exits 1 if they
ever disagree, or if they never both answer.

The peer's `structure` is often wrong when a generator is redundant: it finds two R-classes in a
group. There the definitions decide, applied to the peer's own table, and a case in which they
bear us out is counted as "peer wrong".
"""

import argparse
import json
import math
import random
import select
import shlex
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Any

import peer

Json = dict[str, Any]
Word = tuple[int, ...]

# Fields that say how an answer was found, not what it is.
INCIDENTAL = {"reason", "message", "notes", "seconds", "cpuSeconds"}
OUTCOMES = ["agree", "disagree", "peer wrong", "only ours", "only peer", "neither"]
# Seconds past its limit after which a program is taken to hang. The peer can overrun by far.
GRACE = 5.0


class Program:
    """A command that speaks the protocol, started again if it hangs or dies."""

    def __init__(self, command: list[str]) -> None:
        self.command = command
        self.restarts = 0
        self.panics = 0
        self.process = self.start()

    def start(self) -> "subprocess.Popen[str]":
        pipe = subprocess.PIPE
        return subprocess.Popen(self.command, stdin=pipe, stdout=pipe, encoding="utf-8")

    def ask(self, request: Json) -> Json:
        assert self.process.stdin and self.process.stdout
        print(json.dumps(request), file=self.process.stdin, flush=True)
        patience = request["limits"]["seconds"] + GRACE
        ready, _, _ = select.select([self.process.stdout], [], [], patience)
        if ready and (line := self.process.stdout.readline()):
            answer = json.loads(line)
            if answer.get("failed"):
                self.panics += 1
                print(f"panic: {json.dumps(request)}", flush=True)
            return {key: value for key, value in answer.items() if key not in INCIDENTAL}
        self.stop()
        self.restarts += 1
        self.process = self.start()
        return {"status": "unknown"}

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()


class Sample:
    """A random presentation, and random words in it."""

    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.kind = chance.choice(["monoid", "semigroup", "group"])
        names = list("abc"[: chance.choice([1, 2, 2, 2, 2, 3, 3])])
        self.letters = names + [f"{name}^-1" for name in names if self.kind == "group"]
        # Without powers of the generators nearly everything is trivial or plainly infinite.
        relations = [self.power(name) for name in names if chance.random() < 0.7]
        relations += [self.relation() for _ in range(chance.randint(1, len(names) + 1))]
        self.text = f"{self.kind} < {', '.join(names)} | {', '.join(relations)} >"

    def word(self, shortest: int, longest: int) -> str:
        length = self.chance.randint(max(shortest, self.kind == "semigroup"), longest)
        return " ".join(self.chance.choices(self.letters, k=length)) or "1"

    def power(self, base: str) -> str:
        least = 0 if self.kind == "group" else self.chance.randint(self.kind == "semigroup", 2)
        lower = f"({base})^{least}" if least else "1"
        return f"({base})^{least + self.chance.randint(2, 5)} = {lower}"

    def relation(self) -> str:
        if self.chance.random() < 0.3:
            return self.power(self.word(2, 3))
        return f"{self.word(2, 6)} = {self.word(0, 4)}"

    def questions(self, is_small: bool) -> Iterator[Json]:
        """What is asked after the size. A second question, and the structure if it is small."""
        choices: list[Json] = [
            {"task": "equal", "u": self.word(0, 8), "v": self.word(0, 8)},
            {"task": "normal-form", "word": self.word(4, 12)},
            {"task": "growth", "upTo": 6},
        ]
        if self.kind == "group":
            subgroup = [self.word(1, 4) for _ in range(self.chance.randint(1, 2))]
            choices.append({"task": "index", "subgroup": subgroup})
        yield self.chance.choice(choices)
        if is_small:
            yield {"task": "structure"}


def structure_by_definition(text: str) -> Json:
    """Green's relations as equality of principal ideals, in libsemigroups' enumeration."""
    presented = peer.parse(text)
    engine = peer.Job({}, presented, "hlt", {"timed": "false"}, math.inf).solve()
    letters = [(letter,) for letter in range(len(presented.letters))]

    @cache
    def times(u: Word, v: Word) -> Word:
        return tuple(engine.reduce([*u, *v])) if u or v else ()

    def ideal(x: Word, on_left: bool, on_right: bool) -> frozenset[Word]:
        found, waiting = {x}, [x]
        while waiting:
            y = waiting.pop()
            products = {times(a, y) for a in letters if on_left} | {times(y, a) for a in letters if on_right}
            waiting.extend(products - found)
            found |= products
        return frozenset(found)

    elements = ideal((), False, True) - ({()} if presented.kind == "semigroup" else set())
    cells = {(ideal(x, False, True), ideal(x, True, False)) for x in elements}
    return {
        "status": "finite",
        "size": str(len(elements)),
        "idempotents": sum(times(x, x) == x for x in elements),
        "rClasses": len({right for right, _ in cells}),
        "lClasses": len({left for _, left in cells}),
        "hClasses": len(cells),
        "dClasses": len({ideal(x, True, True) for x in elements}),
        "commutative": all(times(a, b) == times(b, a) for a in letters for b in letters),
    }


def outcome(request: Json, ours: Json, peers: Json) -> str:
    if ours["status"] == "unknown":
        return "neither" if peers["status"] == "unknown" else "only peer"
    if peers["status"] == "unknown":
        return "only ours"
    if ours == peers and ours["status"] != "error":
        return "agree"
    is_borne_out = request["task"] == "structure" and ours == structure_by_definition(request["presentation"])
    return "peer wrong" if is_borne_out else "disagree"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("command")
    parser.add_argument("--count", type=int, default=3000, help="presentations")
    parser.add_argument("--seconds", type=float, default=0.1, help="the limit for each request")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--unknown", action="store_true", help="print what we leave unknown")
    options = parser.parse_args()

    ours = Program(shlex.split(options.command))
    theirs = Program([sys.executable, peer.__file__])
    tally: Counter[tuple[str, str]] = Counter()

    def compare(sample: Sample, question: Json) -> Json:
        request = {**question, "presentation": sample.text, "limits": {"seconds": options.seconds}}
        answer, peers = ours.ask(request), theirs.ask(request)
        result = outcome(request, answer, peers)
        tally[question["task"], result] += 1
        if result == "disagree" or (options.unknown and answer["status"] == "unknown"):
            print(f"{result}: {json.dumps(request)}\n  ours {answer}\n  peer {peers}", flush=True)
        return answer

    try:
        for number in range(options.count):
            sample = Sample(random.Random(f"{options.seed} {number}"))
            size = compare(sample, {"task": "size"})
            for question in sample.questions(0 < int(size.get("size", 0)) <= 1000):
                compare(sample, question)
    finally:
        ours.stop()
        theirs.stop()

    print(f"{'':12}" + "".join(f"{name:>11}" for name in OUTCOMES))
    for task in sorted({task for task, _ in tally}):
        print(f"{task:12}" + "".join(f"{tally[task, name]:11}" for name in OUTCOMES))
    print(f"Hangs or crashes: {ours.restarts} of ours, {theirs.restarts} of the peer's. Panics: {ours.panics}.")
    results = {result for _, result in tally}
    return 0 if "agree" in results and "disagree" not in results and not ours.restarts and not ours.panics else 1


if __name__ == "__main__":
    sys.exit(main())
