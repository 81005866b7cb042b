#!/usr/bin/env python3
"""Peak resident memory of the command on each case, beside what the case records for libsemigroups.

    memory.py target/release/monoidlab tests/cases/benchmark.jsonl
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

MOST_MEGABYTES = 500
# Eight commuting generators of order ten: 10^8 elements.
ABELIAN = "monoid < {} | {} >".format(
    ", ".join("abcdfghi"),
    ", ".join([f"{x}^10 = 1" for x in "abcdfghi"] + [f"{y}{x} = {x}{y}" for x in "abcdfghi" for y in "abcdfghi" if x < y]),
)


def peak(command: list[str], text: str) -> tuple[float, int, bytes]:
    """The megabytes that a command took, the lines that it wrote, and its last output."""
    child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert child.stdin and child.stdout
    child.stdin.write(text.encode())
    child.stdin.close()
    lines, last = 0, b""
    while piece := child.stdout.read(1 << 20):
        lines, last = lines + piece.count(b"\n"), piece
    usage = os.wait4(child.pid, 0)[2]
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), lines, last


def main() -> int:
    program, file = sys.argv[1:]
    missed = False
    for case in map(json.loads, Path(file).read_text("utf-8").splitlines()):
        request = {field: value for field, value in case["request"].items() if field != "method"}
        ours, _, answer = peak([program, "run"], json.dumps(request) + "\n")
        theirs = case["peer"].get("megabytes")
        holds = json.loads(answer)["status"] == case["expect"]["status"] and ours <= min(theirs or ours, MOST_MEGABYTES)
        missed |= not holds
        print(f"{case['id']:40} {ours:6.0f} MB  libsemigroups {theirs or '-':>5} MB  {'' if holds else 'MISSED'}")

    few, _, _ = peak([program, "words"], ABELIAN.replace("^10", "^2"))
    start = time.perf_counter()
    many, words, _ = peak([program, "words"], ABELIAN)
    holds = words == 10**8 and many <= few + 1
    seconds = time.perf_counter() - start
    print(f"LEX-ENUMERATE: {words:,} words in {seconds:.0f} s, {many:.0f} MB ({few:.0f} MB for 256) {'' if holds else 'MISSED'}")
    return int(missed or not holds)


if __name__ == "__main__":
    sys.exit(main())
