"""A strict stand-in for a DLCS and its composite handler, on a free loopback port.

    python3 tests/support/dlcs [--origins DIR] [--tls CERTIFICATE KEY]

It prints its URL, and ends when standard input closes. Customer 2 has space 1, the key "the-key"
and the secret "the-secret". /origins/ publishes DIR. Tests steer it with POST /test/settings and
read GET /test/state; the setting "version" makes it act as 1.11, 1.13 or 1.15. A second port is
its public host, which takes no key, and a third its manifest store.
"""

import argparse
import base64
import json
import re
import ssl
import sys
import threading
import urllib.parse
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from adjuncts import Adjuncts
from composite import Handler
from delivery import Delivery
from manifests import Store
from projections import Projections
from rules import Json, Refusal
from service import CUSTOMER, Service

AUTHORIZATION = "Basic " + base64.b64encode(b"the-key:the-secret").decode()
CONTENT_TYPES = {".jp2": "image/jp2", ".jpg": "image/jpeg", ".jpeg": "image/jpeg",
                 ".tif": "image/tiff", ".png": "image/png", ".pdf": "application/pdf",
                 ".xml": "text/xml"}


def route(method: str, path: str, query: Json, body: Json) -> tuple[int, Json | None]:
    if match := re.fullmatch(r"/spaces/(\d+)/images/([^/]+)(/adjuncts/[^/]+|/reingest)?", path):
        key = int(match[1]), match[2]
        if match[3] == "/reingest" and method == "POST":
            return 200, dlcs.reingest(*key)
        if match[3]:
            return adjuncts.answer(method, *key, body)
        if method == "PUT":
            return dlcs.put(*key, body)
        if method == "PATCH":
            return 200, dlcs.patch(*key, body)
        if method == "DELETE":
            return 204, dlcs.delete(*key, query)
        return 200, dlcs.shown(*key)
    spaces = [{"id": number, "name": name} for number, name in dlcs.spaces.items()]
    match method, path.split("/")[1:]:
        case "GET", []:
            return 200, {"@id": dlcs.url(), "@type": "vocab:Customer", "name": "library"}
        case "GET", ["spaces"]:
            return 200, dlcs.page_of(spaces, path, query)
        case "POST", ["spaces"]:
            return 201, dlcs.create_space(body)
        case "GET", ["spaces", number] if int(number) in dlcs.spaces:
            return 200, {"id": int(number), "name": dlcs.spaces[int(number)]}
        case "GET", ["originStrategies"]:
            return 200, dlcs.origin_strategies()
        case "GET", ["namedQueries"]:
            return 200, {"member": dlcs.queries}
        case "POST", ["namedQueries"]:
            return 201, projections.add_query(body)
        case "POST", ["queue"]:
            return 201, dlcs.queue(body)
        case "GET", ["queue", "batches", number]:
            return 200, dlcs.batch(int(number))
        case "POST", ["allImages"]:
            return 200, dlcs.look_up(body)
    raise Refusal(404, "Not Found")


def watch() -> None:
    """Notes each change in what anyone can fetch of an asset, for tests of the moments between."""
    if not dlcs.settings.get("watches"):
        return
    for (_, name), asset in dlcs.assets.items():
        seen = reaches.setdefault(name, [])
        if seen[-1:] != [reach := delivery.reach(name, asset)]:
            seen.append(reach)


class Connection(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *_: object) -> None:
        pass

    def answer(self, status: int, body: Json | bytes | None, headers: Json | None = None) -> None:
        data = json.dumps(body).encode() if isinstance(body, dict) else body or b""
        self.send_response(status)
        for name, value in ({"Content-Type": "application/json"} | (headers or {})).items():
            self.send_header(name, str(value))
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    def serve(self) -> None:
        url = urllib.parse.urlsplit(self.path)
        path = urllib.parse.unquote(url.path)
        data = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if self.server is public_server:
            self.serve_public(path)
        elif path.startswith("/origins/"):
            self.serve_origin(Path(arguments.origins, Path(path).name))
        elif path.startswith("/test/"):
            self.serve_test(json.loads(data or "{}"))
        else:
            self.serve_api(path, dict(urllib.parse.parse_qsl(url.query)), data)

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = serve

    def serve_public(self, path: str) -> None:
        public_requests.append({"path": path, "authorised": "Authorization" in self.headers})
        try:
            if path.startswith(("/iiif-manifest/", "/iiif-resource/")):
                content, kind = json.dumps(projections.get(path)).encode(), "application/ld+json"
            else:
                content, kind = delivery.get(path)
            self.answer(200, content, {"Content-Type": kind, "Access-Control-Allow-Origin": "*"})
        except Refusal as refusal:
            self.answer(refusal.status, None)

    def serve_origin(self, file: Path) -> None:
        if file.is_file():
            kind = CONTENT_TYPES.get(file.suffix, "application/octet-stream")
            self.answer(200, file.read_bytes(), {"Content-Type": kind})
        else:
            self.answer(404, None)

    def serve_test(self, settings: Json) -> None:
        with dlcs.lock:
            if resets := settings.pop("reset", False):
                dlcs.reset()
                store.reset()
            if settings.pop("forgetRequests", False) or resets:
                for record in (requests, public_requests, reaches):
                    record.clear()
            dlcs.configure(settings)
            assets = {name: dlcs.shown(space, name) | dlcs.held.get(name, {})
                      for space, name in dlcs.assets}
            self.answer(200, {"assets": assets, "requests": requests, "batches": len(dlcs.batches),
                              "publicRequests": public_requests, "reaches": reaches,
                              "publicUrl": dlcs.delivery_base, "storeUrl": store_url,
                              "stored": sorted(store.records)})

    def serve_api(self, path: str, query: Json, data: bytes) -> None:
        """A fault is {"at": N, "count": N, "status": N, "after": bool, "headers": {…}}. It hits
        requests from the Nth on, before or after they take effect. Status 0 drops the line."""
        with dlcs.lock:
            record = {"method": self.command, "path": path, "host": self.headers["Host"],
                      "authorised": "Authorization" in self.headers}
            requests.append(record)
            fault = dlcs.settings.get("fault") or {"at": -1}
            is_hit = 0 <= len(requests) - fault["at"] < fault.get("count", 1)
            if not is_hit or fault.get("after"):
                result = self.result_of(path, query, data, record)
                watch()
        if not is_hit:
            self.answer(*result)
        elif fault["status"] == 0:
            self.close_connection = True
        else:
            self.answer(fault["status"], None, fault.get("headers"))

    def result_of(self, path: str, query: Json, data: bytes, record: Json) -> tuple:
        is_handler = path.startswith(("/composite/", "/collections/"))
        account = re.fullmatch(r"(?:/composite)?/customers/(\d+)(.*)", path)
        try:
            if self.server is store_server:
                has_key = self.headers["Authorization"] == AUTHORIZATION
                body = json.loads(data or "{}")
                headers = {name: self.headers[name]
                           for name in ("X-IIIF-CS-Show-Extras", "If-Match")}
                store.host = f"http://{self.headers['Host']}"
                return store.answer(self.command, path, headers, has_key, body)
            if not account and not is_handler:
                raise Refusal(404, "Not Found")
            if self.headers["Authorization"] != AUTHORIZATION or (
                account and int(account[1]) != CUSTOMER
            ):
                challenge = {"WWW-Authenticate": 'Basic realm="DLCS-API"'}
                return (403, None) if is_handler else (401, None, challenge)
            if len(data) > 100_000_000:
                raise Refusal(413, "Request body too large")
            if data and self.headers.get_content_type() != "application/json":
                raise Refusal(415, "Unsupported Media Type")
            body = json.loads(data or "{}")
            if not path.endswith("/allImages"):
                record["body"] = body | ({"file": len(body["file"])} if "file" in body else {})
            if is_handler:
                return (202, handler.submit(body)) if account else handler.member(path)
            return route(self.command, account[2], query, body)
        except Refusal as refusal:
            error = {"@type": "Error", "status": refusal.status, "statusCode": refusal.status,
                     "description": refusal.detail, "detail": refusal.detail}
            return refusal.status, error if refusal.detail else None


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request: object, address: object) -> None:
        if not isinstance(sys.exception(), OSError):  # Tests kill clients.
            super().handle_error(request, address)


parser = argparse.ArgumentParser()
parser.add_argument("--origins", default="")
parser.add_argument("--tls", nargs=2)
arguments = parser.parse_args()

server = Server(("127.0.0.1", 0), Connection)
if arguments.tls:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(*arguments.tls)
    server.socket = context.wrap_socket(server.socket, server_side=True)
public_server = Server(("127.0.0.1", 0), Connection)
dlcs = Service(f"{'https' if arguments.tls else 'http'}://127.0.0.1:{server.server_port}",
               f"http://127.0.0.1:{public_server.server_port}", watch)
store_server = Server(("127.0.0.1", 0), Connection)
store_url = f"http://127.0.0.1:{store_server.server_port}"
store = Store(dlcs, store_url)
projections = Projections(dlcs)
handler = Handler(dlcs)
adjuncts = Adjuncts(dlcs)
delivery = Delivery(dlcs)
requests: list[Json] = []
public_requests: list[Json] = []
reaches: dict[str, list[Json]] = {}
for each in (server, public_server, store_server):
    threading.Thread(target=each.serve_forever, daemon=True).start()
print(dlcs.base, flush=True)
sys.stdin.read()
