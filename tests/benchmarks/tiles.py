"""Every tile of one large image, from Recto and from IIPImage, out of the same file."""

import http.client
import json
import os
import re
import signal
import socket
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from bench import Bench, Command

SIDE = 512
AT_ONCE = 6
LIGHTTPD = """
server.modules = ("mod_fastcgi")
server.document-root = "{folder}"
server.bind = "127.0.0.1"
server.port = {port}
fastcgi.server = ("/iip" => ((
    "socket" => "{folder}/iip.socket", "check-local" => "disable", "max-procs" => 2,
    "bin-path" => "/usr/lib/iipimage-server/iipsrv.fcgi",
    "bin-environment" => ("FILESYSTEM_PREFIX" => "{folder}/", "JPEG_QUALITY" => "90"))))
"""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def fetch(port: int, paths: list[str]) -> bytes:
    connection = http.client.HTTPConnection("127.0.0.1", port)
    for path in paths:
        connection.request("GET", path)
        response = connection.getresponse()
        body = response.read()
        if response.status != 200:
            raise RuntimeError(f"{path}: {response.status} {body[:200]!r}")
    connection.close()
    return body


@contextmanager
def serving(command: Command) -> Iterator[int]:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                          start_new_session=True) as server:
        try:
            time.sleep(1)
            yield server.pid
        finally:
            os.killpg(server.pid, signal.SIGTERM)


def tiles_of(width: int, height: int) -> Iterator[str]:
    """Finest level first, as region and size."""
    factor = 1
    while factor * SIDE < 2 * max(width, height):
        step = factor * SIDE
        for y in range(0, height, step):
            for x in range(0, width, step):
                w, h = min(step, width - x), min(step, height - y)
                yield f"{x},{y},{w},{h}/{-(-w // factor)},"
        factor *= 2


def rates(port: int, service: str) -> list[float]:
    """Tiles a second, on a first and a second pass."""
    info = json.loads(fetch(port, [f"{service}/info.json"]))
    paths = [f"{service}/{tile}/0/default.jpg" for tile in tiles_of(info["width"], info["height"])]
    found = []
    for _ in range(2):
        start = time.perf_counter()
        with ThreadPoolExecutor(AT_ONCE) as pool:
            list(pool.map(fetch, [port] * AT_ONCE, [paths[n::AT_ONCE] for n in range(AT_ONCE)]))
        found.append(len(paths) / (time.perf_counter() - start))
    return found


def run(bench: Bench) -> None:
    print(f"\nTiles of “large” a second, {AT_ONCE} at a time: first pass, second pass")
    workspace = bench.folder / "workspace"
    for master_format in ["jp2-lossless", "jp2", "ptif", "htj2k-lossless", "htj2k"]:
        bench.add(bench.large, master_format)
        master = next((workspace / "masters").glob("*/*"))
        port = free_port()
        with serving([bench.programs / "recto", "serve", "--port", str(port),
                      "--workspace", workspace]) as process:
            ours = rates(port, "/iiif/3/large-0001")
            status = Path(f"/proc/{process}/status").read_text()
        peak = int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024
        line = f"  {master_format:16}{ours[0]:6.0f}{ours[1]:7.0f}{peak:6.0f} MB peak"
        if not master_format.startswith("htj2k"):
            port = free_port()
            configuration = bench.folder / "lighttpd.conf"
            configuration.write_text(LIGHTTPD.format(folder=bench.folder, port=port))
            (bench.folder / master.name).symlink_to(master)
            with serving(["/usr/sbin/lighttpd", "-D", "-f", configuration]):
                theirs = rates(port, f"/iip?IIIF={master.name}")
            line += (f"   IIPImage{theirs[0]:5.0f}{theirs[1]:5.0f}"
                     f"   {ours[0] / theirs[0]:.1f}x {ours[1] / theirs[1]:.1f}x")
        print(line, flush=True)
