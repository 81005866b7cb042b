"""Writes a first corpus for one fuzz target from the case files: seeds.py TARGET FOLDER."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

Json = dict[str, Any]
LONGEST = 2000


def requests() -> list[Json]:
    files = sorted(Path("tests/cases").glob("*.jsonl"))
    cases = [json.loads(line) for file in files for line in file.read_text("utf-8").split("\n") if line]
    return [case["request"] for case in cases if case.get("tier") != "hard"]


def with_certificates() -> list[Json]:
    asked = [request for request in requests() if request["task"] in ("size", "equal")]
    return [request | {"certificate": True, "limits": {"seconds": 0.2}} for request in asked]


def table(request: Json) -> str:
    lines = [[str(request["k"]), *request.get("word", request.get("u", []))]]
    for name, rows in request.get("generators", {}).items():
        lines.append([name, *(word for row in rows for word in row)])
    return "\n".join(map(" ".join, lines))


def certificates() -> list[str]:
    lines = "".join(json.dumps(request) + "\n" for request in with_certificates())
    done = subprocess.run(["cargo", "run", "--quiet", "--", "run"], input=lines, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    answers = [json.loads(line) for line in done.stdout.split("\n") if line]
    return [compact(answer["certificate"]) for answer in answers if "certificate" in answer]


def compact(value: Json) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False)


def seeds(target: str) -> list[str]:
    match target:
        case "presentation":
            return [request["presentation"] for request in requests() if "presentation" in request]
        case "regex":
            return [f"{request['alphabet']}\n{request['regex']}" for request in requests() if "regex" in request]
        case "table":
            return [table(request) for request in requests() if "k" in request]
        case "request":
            return [compact(request) for request in requests() + with_certificates()]
        case _:
            return certificates()


if __name__ == "__main__":
    folder = Path(sys.argv[2])
    texts = [text for text in seeds(sys.argv[1]) if len(text) <= LONGEST]
    folder.mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(texts):
        (folder / f"seed-{number}").write_text(text, "utf-8")
