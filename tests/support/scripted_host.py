"""A web server over a folder, on loopback: scripted_host.py FOLDER HABITS. It prints its address.

HABITS is a JSON object, with any of:
  redirect   where it sends visitors; "{path}" stands for what they asked for
  onlyIf     "present" or "missing", to redirect for just those files
  whileThere a file, without which it does not redirect
  headers    pairs that every answer has
  server     what it calls itself
  putErrors  pairs of a status and an S3 error code, for the first PUT requests
"""

import json
import sys
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

folder, habits = sys.argv[1], json.loads(sys.argv[2])


class Host(SimpleHTTPRequestHandler):
    def __init__(self, *arguments: Any):
        super().__init__(*arguments, directory=folder)

    def version_string(self) -> str:
        return habits.get("server", "Scripted")

    def end_headers(self) -> None:
        for name, value in habits.get("headers", []):
            self.send_header(name, value)
        super().end_headers()

    def do_GET(self) -> None:
        state = "present" if Path(self.translate_path(self.path)).exists() else "missing"
        if ("redirect" not in habits or habits.get("onlyIf", state) != state
                or not Path(habits.get("whileThere", folder)).exists()):
            super().do_GET()
            return
        self.send_response(301)
        self.send_header("Location", habits["redirect"].format(path=self.path))
        self.send_header("Content-Length", "0")
        self.end_headers()

    def do_PUT(self) -> None:
        content = self.rfile.read(int(self.headers["Content-Length"]))
        status, body = 200, ""
        if habits.get("putErrors"):
            status, code = habits["putErrors"].pop(0)
            body = ('<?xml version="1.0" encoding="UTF-8"?>\n'
                    f"<Error><Code>{code}</Code><Message>As scripted.</Message></Error>")
        else:
            Path(folder, Path(self.path).name).write_bytes(content)
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body.encode())


server = ThreadingHTTPServer(("127.0.0.1", 0), Host)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
