#!/usr/bin/env python3
"""Compares the readers with the programs themselves, on random scripts.

Each script is run by GAP, or by Python with SymPy or libsemigroups. What the program then holds is compared with what
monoidlab reads: the relations themselves, or for permutations, maps and matrices the size. A refusal is counted, and
any difference is a failure.
"""

import argparse
import collections
import contextlib
import io
import json
import random
import subprocess
import sys
from collections.abc import Callable
from typing import Any

Script = list[str]
Answer = dict[str, Any]

# Statements by weight. W is a word, N a number, and L and M are names of lists.
GAP = {
    "n := N;": 3,
    "w := W;": 3,
    "L := [W, W];": 2,
    "L := M;": 2,
    "L := ShallowCopy(M);": 1,
    "L := Concatenation(M, [W]);": 2,
    "L := List(M, x -> x^N);": 1,
    "L := List([1..2], i -> F.(i)^(N + i));": 1,
    "Add(L, W);": 3,
    "Append(L, [W, W]);": 2,
    "L[1] := W;": 2,
    "if Length(L) > 1 then Remove(L); fi;": 1,
    "Add(L, W); Remove(L);": 1,
    "Add(L, W, 1);": 0.3,
    "Sort(L);": 0.3,
    "for i in [1..2] do Add(L, W); od;": 0.3,
    "for x in L do text := String(x); od;": 1,
    "for n in [1..3] do od;": 0.3,
    "while n < 5 do n := n + 1; od;": 0.3,
    "grow := function() Add(L, W); end;": 0.3,
    "grow();": 0.3,
    "Perform([1], function(i) n := n + i; end);": 0.3,
    "box := rec(list := L); Add(box.list, W);": 0.3,
    "box := [L]; Add(box[1], W);": 1,
    "a := W;": 1,
    "# Add(L, W);": 1,
    'text := "Add(L, W); # n := 7;";': 1,
    "k := Length(L);": 1,
}
GAP_AFTER = {
    "G := G / [G.1^N];": 2,
    "G := F / L;": 1,
    "more := [(G.1*G.2)^N];; G := G / more;": 2,
    "G := F / Concatenation(RelatorsOfFpGroup(G), [W]);": 1,
    "for i in [2..3] do G := G / [G.2^i]; od;": 0.5,
    "for g in GeneratorsOfGroup(G) do text := String(g); od;": 2,
    "invariants := AbelianInvariants(G);": 2,
    "Add(L, W);": 2,
}
PYTHON = {
    "n = N": 3,
    "n += N": 2,
    "n = n * 7 // 2 % 5 + 1": 2,
    "n, k = N, n": 1,
    "n = k = N": 0.3,
    "w = W": 2,
    "w *= W": 1,
    "a, b = b, a": 1,
    "L = [W, W]": 2,
    "L = M": 2,
    "L = M[:]": 0.3,
    "L = list(M)": 1,
    "L = M + [W]": 2,
    "L += [W]": 2,
    "L *= 2": 0.3,
    "L = [x**N for x in M]": 1,
    "L.append(W)": 3,
    "L.extend([W, W])": 1,
    "L.insert(0, W)": 0.3,
    "L[-1] = W": 1,
    "L.append(W); L.pop()": 1,
    "L.append(W); del L[0]": 0.3,
    "for i in range(2):\n    L.append(W)": 0.3,
    "for x in L:\n    print(x)": 1,
    "if n > 2:\n    n = N\nelse:\n    w = W": 0.3,
    "def grow():\n    L.append(W)": 0.3,
    "grow()": 0.3,
    "add = L.append\nadd(W)": 0.3,
    "[L.append(x) for x in [W]]": 1,
    "'''\nL.append(W)\n'''": 1,
    '"""n = N"""': 1,
    "print('#', len(L)); n = N": 1,
}
PYTHON_AFTER = {"G = FpGroup(F, M)": 1, "L.append(W)": 1, "G.relators.append(W)": 0.5, "print(G.generators)": 3}
LIBSEMIGROUPS = {
    "n = N": 2,
    "n += N": 2,
    "w = W": 2,
    "w += W": 2,
    "presentation.add_rule(p, W, W)": 6,
    "p.rules = [W, W]": 1,
    "p.rules += [W, W]": 1,
    "presentation.reverse(p)": 0.3,
    "presentation.add_zero_rules(p, 'b')": 1,
    "for x in 'ab':\n    presentation.add_rule(p, x * N, x)": 0.3,
    "q = p\npresentation.add_rule(q, W, W)": 1,
    "print(p.rules)": 1,
}
GROUP_WORDS = ["a", "b", "w", "a^N", "(a*b)^N", "a*b^-1", "w^-1*a", "b*w*a"]
GAP_WORDS = [*GROUP_WORDS, "Comm(a, w)", "a^b", "a/w", "F.2^N", "GeneratorsOfGroup(F)[1]", "L[1]"]
PYTHON_WORDS = [word.replace("^", "**") for word in GROUP_WORDS] + ["F.generators[1]", "L[0]"]
STRINGS = ["'ab'", "w", "'a' * N", "N * 'ba' + w", '"b"']


def statements(rng: random.Random, table: dict[str, float], words: list[str], most: int) -> Script:
    fillers: dict[str, Callable[[], str]] = {
        "W": lambda: fill(rng.choice(words)),
        "N": lambda: rng.choice(["2", "3", "n", "(n + 1)", "(2 * n)"]),
        "L": lambda: lists[0],
        "M": lambda: lists[1],
    }

    def fill(template: str) -> str:
        def is_blank(at: int) -> bool:
            return template[at] in fillers and not template[at + 1 : at + 2].isalpha()

        return "".join(fillers[mark]() if is_blank(at) else mark for at, mark in enumerate(template))

    script = []
    for template in rng.choices(list(table), list(table.values()), k=rng.randint(0, most)):
        lists = rng.choices(["rels", "other"], k=2)
        script.append(fill(template))
    return script


def gap_script(rng: random.Random) -> str:
    start = ['F := FreeGroup("a", "b");; a := F.1;; b := F.2;; n := 2;; w := a*b;;', "rels := [a^4];; other := [b^6];;"]
    start.append("grow := function() end;;")
    middle = statements(rng, GAP, GAP_WORDS, 7)
    return "\n".join([*start, *middle, "G := F / rels;;", *statements(rng, GAP_AFTER, GAP_WORDS, 2)])


def sympy_script(rng: random.Random) -> str:
    start = ["from sympy.combinatorics.free_groups import free_group", "import sympy.combinatorics.fp_groups as fp"]
    start += ["from sympy.combinatorics.fp_groups import FpGroup"]
    start += ["F, a, b = free_group('a, b')", "n = 2; w = a*b", "rels = [a**4]; other = [b**6]", "def grow(): pass"]
    middle = statements(rng, PYTHON, PYTHON_WORDS, 7)
    return "\n".join([*start, *middle, "G = FpGroup(F, rels)", *statements(rng, PYTHON_AFTER, PYTHON_WORDS, 1)])


def libsemigroups_script(rng: random.Random) -> str:
    start = ["from libsemigroups_pybind11 import Presentation, presentation", "p = Presentation('ab')", "n = 2"]
    return "\n".join([*start, "w = 'ba'", *statements(rng, LIBSEMIGROUPS, STRINGS, 7)])


def generators_script(rng: random.Random) -> str:
    def images(degree: int) -> list[int]:
        return rng.sample(range(1, degree + 1), degree)

    def cycle() -> str:
        return str(tuple(rng.sample(range(1, 15), rng.randint(2, 6))))

    def unimodular() -> str:
        x, y = rng.randrange(12), rng.randrange(12)
        return f"{[[1 + x * y, x], [y, 1]]} * One(Integers mod {modulus})"

    modulus = rng.choice([2, 3, 4, 5, 6, 7, 9])
    forms: list[tuple[list[str], Callable[[], str]]] = [
        (["Group"], lambda: f"{cycle()} * {cycle()}^-1"),
        (["Group"], unimodular),
        (["Group"], lambda: f"[[Z(7)^{rng.randrange(6)}, Z(7)], [0*Z(7), Z(7)^{rng.randrange(6)}]]"),
        (["Monoid", "Semigroup"], lambda: f"Transformation({rng.choices([1, 2, 3], k=rng.randint(3, 5))})"),
        (["Monoid", "Semigroup", "InverseMonoid"], lambda: f"PartialPerm({sorted(images(4)[:2])}, {images(5)[:2]})"),
    ]
    functions, generator = rng.choice(forms)
    return f"G := {rng.choice(functions)}({', '.join(generator() for _ in range(rng.randint(1, 3)))});;"


def run_gap(scripts: list[str], query: str) -> list[Any]:
    show = f'Print("@", ReplacedString(String({query}), " ", ""), "\\n");'
    text = 'SetPrintFormattingStatus("*stdout*", false);\n' + "\n".join(f"{script}\n{show}" for script in scripts)
    ran = subprocess.run(["gap", "-q", "-b", "--quitonbreak"], input=text, capture_output=True, text=True, check=True)
    return [json.loads(line[1:]) for line in ran.stdout.splitlines() if line.startswith("@")]


def run_python(script: str) -> dict[str, Any]:
    variables: dict[str, Any] = {}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(script, variables)
    return variables


def sympy_relators(script: str) -> list[list[int]]:
    # SymPy would start to complete each presentation.
    script = script.replace(" as fp\n", " as fp\nfp.RewritingSystem = id\n")
    number = {"a": 1, "b": 2, "-a": -1, "-b": -2}
    return [[number[str(letter)] for letter in word.letter_form] for word in run_python(script)["G"].relators]


def relators(answer: Answer) -> list[list[int]]:
    number = {"a": 1, "b": 2, "a^-1": -1, "b^-1": -2}
    words = []
    for left, right in answer["relations"]:
        word: list[int] = []
        for letter in [number[name] for name in left] + [-number[name] for name in reversed(right)]:
            word = word[:-1] if word[-1:] == [-letter] else [*word, letter]
        words.append(word)
    return words


def as_set(words: list[list[int]]) -> set[tuple[int, ...]]:
    return {tuple(word) for word in words if word}


def compare(command: list[str], task: str, scripts: list[str], agree: Callable[[int, Answer], bool]) -> dict[str, int]:
    requests = [{"task": task, "presentation": script, "limits": {"seconds": 120}} for script in scripts]
    text = "".join(json.dumps(request) + "\n" for request in requests)
    lines = subprocess.run([*command, "run"], input=text, capture_output=True, text=True, check=True).stdout
    counts = collections.Counter({"agree": 0, "refused": 0, "differ": 0})
    for index, (script, line) in enumerate(zip(scripts, lines.splitlines(), strict=True)):
        answer = json.loads(line)
        if answer["status"] == "error":
            counts["refused"] += 1
        elif answer["status"] != "unknown" and agree(index, answer):
            counts["agree"] += 1
        else:
            counts["differ"] += 1
            print(f"{script}\ngave {line[:300]}\n", file=sys.stderr)
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--command", default="target/debug/monoidlab")
    parser.add_argument("--count", type=int, default=500, help="scripts of each sort")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    rng = random.Random(arguments.seed)
    command = arguments.command.split()
    makers = [gap_script, sympy_script, libsemigroups_script, generators_script]
    gap, sympy, libsemigroups, generators = ([make(rng) for _ in range(arguments.count)] for make in makers)
    gap_relators = run_gap(gap, "List(RelatorsOfFpGroup(G), LetterRepAssocWord)")
    sizes = run_gap(generators, "Size(G)")

    def gap_agrees(index: int, answer: Answer) -> bool:
        return as_set(relators(answer)) == as_set(gap_relators[index])

    def sympy_agrees(index: int, answer: Answer) -> bool:
        return as_set(relators(answer)) == as_set(sympy_relators(sympy[index]))

    def libsemigroups_agrees(index: int, answer: Answer) -> bool:
        sides = ["".join(side) for relation in answer["relations"] for side in relation]
        return sides == list(run_python(libsemigroups[index])["p"].rules)

    results = {
        "GAP": compare(command, "parse", gap, gap_agrees),
        "SymPy": compare(command, "parse", sympy, sympy_agrees),
        "libsemigroups": compare(command, "parse", libsemigroups, libsemigroups_agrees),
        "GAP's generators": compare(command, "size", generators, lambda at, answer: answer["size"] == str(sizes[at])),
    }
    for name, counts in results.items():
        print(f"{name}: " + ", ".join(f"{count} {outcome}" for outcome, count in counts.items()))
    return int(any(counts["differ"] or not counts["agree"] for counts in results.values()))


if __name__ == "__main__":
    sys.exit(main())
