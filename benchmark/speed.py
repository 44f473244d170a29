"""The speed targets, each as a ratio to a yardstick that is timed in the same run."""

import json
import shutil
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from processes import JAVA_BIN, ROOT, Cost, alternate, julienne, run

HEADER = ("Work", "Measured", "Ratio", "Must reach", "Aim")
CHECK = ("fmt", "--check", "--no-cache")
RUNS = 7
SHORT_RUNS = 31
DOCUMENTED = '''\
"""
    f{0}(x)

Return `x` plus {0}.
"""
function f{0}(x)
    return x + {0}
end
'''

Row = tuple[str, ...]


def whole_folder(corpus: Path, joined: Path) -> Iterator[Row]:
    def against_gzip(work: Callable[[], Cost]) -> tuple[Cost, str, str]:
        ours, gzip = alternate(work, lambda: _gzip(joined), RUNS)
        times = f"{ours.seconds:.2f} s; gzip {gzip.seconds:.2f} s"
        return ours, times, f"{ours.seconds / gzip.seconds:.2f} ×"

    check, *figures = against_gzip(lambda: julienne(*CHECK, corpus))
    yield "`fmt --check --no-cache`", *figures, "2.5 ×", "1.4 ×"
    write, *figures = against_gzip(lambda: julienne("fmt", "--no-cache", _copy(corpus)))
    yield "`fmt --no-cache`, writing a fresh copy", *figures, "4 ×", "2.5 ×"
    lint, *figures = against_gzip(lambda: julienne("lint", "--no-cache", corpus))
    yield "`lint --no-cache`", *figures, "3.5 ×", "2.5 ×"
    peak = max(check.megabytes, write.megabytes, lint.megabytes)
    yield "Peak resident memory of these three", f"{peak:.0f} MB", "", "300 MB", "200 MB"


def against_fatou(corpus: Path, fatou: Path) -> Iterator[Row]:
    tasks = {
        "fmt --check": ("format", "--check"),
        "lint": ("lint", "--output", "concise"),
    }
    for task, their_task in tasks.items():
        ours, theirs = alternate(
            partial(julienne, *task.split(), "--no-cache", corpus),
            partial(run, [fatou, "--no-config", *their_task, corpus], (0, 1)),
            RUNS,
        )
        times = f"{ours.seconds:.2f} s; fatou {theirs.seconds:.2f} s"
        yield f"`{task}`, beside fatou", times, f"{ours.seconds / theirs.seconds:.2f} ×", "1 ×", ""


def ten_copies(corpus: Path) -> Iterator[Row]:
    copies = corpus.with_name("copies")
    for number in range(10):
        shutil.copytree(corpus, copies / str(number))
    ten, one = alternate(lambda: julienne(*CHECK, copies), lambda: julienne(*CHECK, corpus), 3)
    shutil.rmtree(copies)
    times = f"{ten.seconds:.2f} s", f"{ten.seconds / one.seconds:.1f} ×"
    yield "`fmt --check` of ten copies: time", *times, "10 ×", ""
    memory = f"{ten.megabytes:.0f} MB", f"{ten.megabytes / one.megabytes:.2f} ×"
    yield "`fmt --check` of ten copies: memory", *memory, "1.5 ×", ""


def start_up(corpus: Path) -> Iterator[Row]:
    scratch = corpus.with_name("start-up")
    scratch.mkdir()
    (scratch / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    run([JAVA_BIN / "javac", scratch / "Empty.java"])

    def against_empty_main(
        path: Path, command: tuple[str, ...] = ("fmt", "--check")
    ) -> tuple[str, str]:
        ours, empty = alternate(
            lambda: julienne(*command, path),
            lambda: run([JAVA_BIN / "java", "-cp", scratch, "Empty"]),
            SHORT_RUNS,
        )
        times = f"{ours.seconds * 1e3:.0f} ms; empty `main` {empty.seconds * 1e3:.0f} ms"
        return times, f"{ours.seconds / empty.seconds:.2f} ×"

    files = sorted(file for file in corpus.rglob("*.jl") if file.is_file())
    sample = min(files, key=lambda file: abs(file.stat().st_size - 40_000))
    shutil.copy(sample, scratch / "sample.jl")
    (scratch / "julienne.toml").write_text('line-length = 92\n\n[format]\nstyle = "default"\n')
    name = f"`fmt --check` of one {sample.stat().st_size / 1e3:.0f} KB file, with a configuration"
    yield name, *against_empty_main(scratch / "sample.jl"), "2.5 ×", "1.5 ×"
    documented = scratch / "documented.jl"
    documented.write_text("\n".join(DOCUMENTED.format(number) for number in range(480)))
    name = "The same for 40 KB of 480 documented functions, with `--no-cache`"
    yield name, *against_empty_main(documented, CHECK), "2.5 ×", "1.5 ×"
    sample = min(files, key=lambda file: abs(file.stat().st_size - 25_000))
    shutil.copy(sample, scratch / "sample.jl")
    name = f"`lint --no-cache` of one {sample.stat().st_size / 1e3:.0f} KB file"
    yield name, *against_empty_main(scratch / "sample.jl", ("lint", "--no-cache")), "2.3 ×", ""

    formatted = _copy(corpus)
    julienne("fmt", formatted)
    julienne("fmt", "--check", formatted)
    name = "A second `fmt --check` after `fmt`, with the cache"
    yield name, *against_empty_main(formatted), "4 ×", "2.5 ×"
    julienne("lint", formatted)
    name = "A second `lint`, with the cache"
    yield name, *against_empty_main(formatted, ("lint",)), "4 ×", "2.5 ×"


def warm(corpus: Path, joined: Path) -> Iterator[Row]:
    run(["mvn", "-B", "-q", "-Dquick", "-f", ROOT, "-pl", "benchmark", "-am", "package"])
    jar = ROOT / "benchmark" / "target" / "quick" / "benchmark.jar"
    report = corpus.with_name("jmh.json")
    options = "-bm avgt -tu s -f 1 -wi 5 -w 2s -i 5 -r 2s -foe true -rf json".split()
    run([JAVA_BIN / "java", "-Xss512m", "-cp", jar, "org.openjdk.jmh.Main", *options,
         "-rff", report, "-p", f"folder={corpus}"])
    size = joined.stat().st_size / 1e6
    ours = size / json.loads(report.read_text())[0]["primaryMetric"]["score"]
    gzip = size / sorted(_gzip(joined).seconds for _ in range(RUNS))[RUNS // 2]
    figures = f"{ours:.1f} MB/s; gzip {gzip:.1f} MB/s", f"{ours / gzip:.2f}"
    yield "Warm, one thread, with the gate (JMH)", *figures, "0.36", "0.7"


def _gzip(file: Path) -> Cost:
    return run(["gzip", "-6", "-c", file])


def _copy(corpus: Path) -> Path:
    copy = corpus.with_name("copy")
    shutil.rmtree(copy, ignore_errors=True)
    return Path(shutil.copytree(corpus, copy))
