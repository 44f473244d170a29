#!/usr/bin/env python3
"""Measures Julienne on a folder of Julia files, which it leaves alone, and prints tables."""

import argparse
import itertools
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import editor_latency
import scaling
import speed
from processes import LAUNCHER

PARTS = ("folder", "fatou", "copies", "start-up", "warm", "editor", "scaling")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", choices=PARTS, action="append", help="may be repeated")
    parser.add_argument("--fatou", type=Path, help="fatou's program, to time in turns with ours")
    arguments = parser.parse_args()
    if "fatou" in (arguments.only or ()) and not arguments.fatou:
        parser.error("--only fatou needs --fatou PROGRAM")
    wanted = arguments.only or PARTS
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        os.environ["JULIENNE_CACHE_DIR"] = str(scratch / "cache")
        corpus, joined = scratch / "corpus", scratch / "joined"
        files = _copy_valid_files(arguments.folder, corpus)
        with joined.open("wb") as out:
            out.writelines(file.read_bytes() for file in files)
        print(f"{len(files):,} files, {joined.stat().st_size / 1e6:.1f} MB, {os.cpu_count()} cores")
        parts = {
            "folder": speed.whole_folder(corpus, joined),
            "fatou": speed.against_fatou(corpus, arguments.fatou) if arguments.fatou else (),
            "copies": speed.ten_copies(corpus),
            "start-up": speed.start_up(corpus),
            "warm": speed.warm(corpus, joined),
            "editor": _editor(files),
        }
        _print(speed.HEADER, itertools.chain(*(parts[part] for part in parts if part in wanted)))
        if "scaling" in wanted:
            _print(scaling.HEADER, scaling.rows(scratch))


def _copy_valid_files(folder: Path, corpus: Path) -> list[Path]:
    """Copies project files, but no configuration or ignore file, so all are measured alike."""
    for file in itertools.chain(folder.rglob("*.jl"), folder.rglob("Project.toml")):
        if file.is_file():
            copy = corpus / file.relative_to(folder)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
    subprocess.run([LAUNCHER, "--version"], check=True)
    command = [str(LAUNCHER), "parse", "--to", "expr", "--output-format", "json", str(corpus)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as parser:
        for result in map(json.loads, parser.stdout or []):
            if "error" in result:
                Path(result["path"]).unlink()
    files = sorted(file for file in corpus.rglob("*.jl") if file.is_file())
    if not files:
        sys.exit(f"{folder} holds no valid Julia file")
    return files


def _editor(files: list[Path]) -> Iterable[tuple[str, ...]]:
    lines = {file: file.read_bytes().count(b"\n") for file in files}
    file = min(files, key=lambda file: abs(lines[file] - 5_000))
    name = f"From an edit to its diagnostics, in {lines[file]:,} lines"
    yield name, f"{editor_latency.measure(LAUNCHER, file):.0f} ms", "", "30 ms", "10 ms"


def _print(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> None:
    for number, row in enumerate(rows):
        if number == 0:
            print("\n| " + " | ".join(header) + " |\n" + "| --- " * len(header) + "|")
        print("| " + " | ".join(row) + " |", flush=True)


if __name__ == "__main__":
    main()
