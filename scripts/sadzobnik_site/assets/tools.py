"""Runs the programs that the runtime is made with, and turns their failures into messages."""

import os
import shutil
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from sadzobnik_site.assets.pyodide.archives import Files
from sadzobnik_site.errors import CommandError

_PATIENCE_SECONDS = 600


def node_program(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise CommandError(
        f"{name} is missing: install Node.js 20 or later. The browser's Python comes as an npm package."
    )


def write(folder: Path, files: Files) -> None:
    """Lay out a program's inputs."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def run(job: str, command: Sequence[str], folder: Path, variables: Mapping[str, str] | None = None) -> None:
    """Run a command in a folder. `job` completes "could not ..."."""
    try:
        ran = subprocess.run(
            command,
            cwd=folder,
            env={**os.environ, **(variables or {})},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=_PATIENCE_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise CommandError(f"could not {job}: no answer in {_PATIENCE_SECONDS} seconds") from None
    if ran.returncode:
        said = (ran.stderr or ran.stdout).partition("\nnode:")[0]  # without Node's own stack
        last_lines = said.strip().splitlines()[-12:]
        raise CommandError("\n  ".join([f"could not {job}:", *(line[:300] for line in last_lines)]))
