"""Time the language server from an edit to its diagnostics.

    python3 benchmark/editor_latency.py bin/julienne FILE
"""

from __future__ import annotations

import json
import statistics
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import IO, Any

WARM_UP_EDITS = 60
TIMED_EDITS = 60
TIME_LIMIT_SECONDS = 300

Json = dict[str, Any]


class _Client:
    """As much of an editor as the measurement needs."""

    def __init__(self, to_server: IO[bytes], from_server: IO[bytes]) -> None:
        self._to_server = to_server
        self._from_server = from_server
        self._last_id = 0

    def notify(self, method: str, params: Json | None) -> None:
        self._send({"method": method, "params": params})

    def request(self, method: str, params: Json | None) -> Any:
        self._last_id += 1
        self._send({"id": self._last_id, "method": method, "params": params})
        while (message := self._receive()).get("id") != self._last_id:
            pass
        if "error" in message:
            raise RuntimeError(f"{method} failed: {message['error']['message']}")
        return message["result"]

    def await_diagnostics(self, version: int) -> list[Json]:
        while True:
            message = self._receive()
            is_report = message.get("method") == "textDocument/publishDiagnostics"
            if is_report and message["params"].get("version") == version:
                diagnostics: list[Json] = message["params"]["diagnostics"]
                return diagnostics

    def _send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._to_server.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._to_server.flush()

    def _receive(self) -> Json:
        length = 0
        while (header := self._from_server.readline()) != b"\r\n":
            if not header:
                raise RuntimeError("the language server ended, or ran out of time")
            name, _, value = header.partition(b":")
            if name.lower() == b"content-length":
                length = int(value)
        message: Json = json.loads(self._from_server.read(length))
        return message


def _time_edits(client: _Client, file: Path) -> list[float]:
    """Type a blank at the start of the middle line and take it away again, in turn."""
    uri = file.resolve().as_uri()
    source = file.read_text(encoding="utf-8", errors="replace")
    client.request("initialize", {"processId": None, "rootUri": None, "capabilities": {}})
    client.notify("initialized", {})
    document = {"uri": uri, "languageId": "julia", "version": 0, "text": source}
    client.notify("textDocument/didOpen", {"textDocument": document})
    for diagnostic in client.await_diagnostics(0):
        # Without a rule's id it is a fault of the server, whose time would mean nothing.
        if "code" not in diagnostic:
            raise RuntimeError(diagnostic["message"])

    line = source.count("\n") // 2
    milliseconds: list[float] = []
    for version in range(1, WARM_UP_EDITS + TIMED_EDITS + 1):
        inserts = version % 2 == 1
        span = {
            "start": {"line": line, "character": 0},
            "end": {"line": line, "character": 0 if inserts else 1},
        }
        edit = {
            "textDocument": {"uri": uri, "version": version},
            "contentChanges": [{"range": span, "text": " " if inserts else ""}],
        }
        began = time.perf_counter()
        client.notify("textDocument/didChange", edit)
        client.await_diagnostics(version)
        milliseconds.append((time.perf_counter() - began) * 1000)

    client.request("shutdown", None)
    client.notify("exit", None)
    return milliseconds[WARM_UP_EDITS:]


def measure(launcher: Path, file: Path) -> float:
    """Return the median milliseconds from an edit to its diagnostics, once warm.

    The file is edited in its package, as an unsaved buffer.
    """
    command = [str(launcher.resolve()), "lsp", "--isolated"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin is not None and server.stdout is not None
        watchdog = threading.Timer(TIME_LIMIT_SECONDS, server.kill)
        watchdog.start()
        try:
            client = _Client(server.stdin, server.stdout)
            return statistics.median(_time_edits(client, file))
        finally:
            watchdog.cancel()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: editor_latency.py LAUNCHER FILE")
    print(f"{measure(Path(sys.argv[1]), Path(sys.argv[2])):.1f} ms")
