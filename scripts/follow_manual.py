"""Follows a page of the manual in a new project, as a reader would, and checks the output that it shows.

Usage: follow_manual.py PAGE PROJECT

Each block of Rust, CSV or TOML replaces its file in the project. In a console block, each `cargo run` is run,
and must print the lines below it. It must fail exactly if the first of them is a compiler's error.
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

FILES = {"rust": "src/main.rs", "csv": "units.csv", "toml": ".cargo/config.toml"}


def check(command: str, shown: list[str], project: Path) -> None:
    result = subprocess.run(
        shlex.split(command), cwd=project, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    )
    missing = [line for line in shown if line not in result.stdout]
    should_fail = bool(shown) and shown[0].startswith("error[")
    if missing or should_fail != (result.returncode != 0):
        sys.exit(f"`{command}` should print {shown}. It exited with {result.returncode}:\n{result.stdout}")


def follow(page: Path, project: Path) -> None:
    runs = 0
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```$", page.read_text("utf-8"), re.M | re.S):
        if language in FILES:
            file = project / FILES[language]
            file.parent.mkdir(exist_ok=True)
            file.write_text(block, "utf-8")
        elif language == "console":
            for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, *shown = step.splitlines()
                if command.startswith("cargo run"):
                    check(command, shown, project)
                    runs += 1
    if not runs:
        sys.exit(f"{page} runs nothing")


if __name__ == "__main__":
    follow(Path(sys.argv[1]), Path(sys.argv[2]))
