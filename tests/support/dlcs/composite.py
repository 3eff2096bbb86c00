"""A composite handler, after the source of composite-handler 1.2.2. As that does, it draws
each page's media box with pdftoppm; its resolution, a setting there, is 150 dpi here."""

import functools
import subprocess
import tempfile
import threading
import time
import uuid
from pathlib import Path

import rules
from origins import fetch
from rules import Json, Refusal
from service import Service, now

FORMATTED = ("id", "text", *rules.STRINGS, *rules.NUMBERS)


@functools.cache
def rasterised(pdf: bytes) -> list[bytes]:
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run(["pdftoppm", "-jpeg", "-r", "150", "-", f"{folder}/page"], input=pdf,
                          capture_output=True).returncode:
            raise ValueError("Unable to rasterize the PDF")
        return [page.read_bytes() for page in sorted(Path(folder).iterdir())]


class Handler:
    def __init__(self, dlcs: Service):
        self.dlcs = dlcs
        self.members: dict[str, Json] = {}

    def submit(self, body: Json) -> Json:
        members = body.get("member") or []
        if body.get("@context") != "http://www.w3.org/ns/hydra/context.jsonld" or (
            body.get("@type") != "Collection" or not members
        ):
            raise Refusal(400, "Not a Hydra collection")
        for member in members:
            roles = member.get("roles", [])
            if (member.get("@type") != "vocab:Composite" or not {"id", "origin"} <= member.keys()
                    or not all(type(member.get(key)) is int for key in ("space", "incrementSeed"))
                    or member.get("originFormat", "application/pdf") != "application/pdf"
                    or len(set(roles)) != len(roles)):
                raise Refusal(400, "A member does not match the schema")
        collection = f"/collections/{uuid.uuid4()}"
        states = []
        for member in members:
            path = f"{collection}/members/{uuid.uuid4()}"
            state = {"id": self.dlcs.link(self.dlcs.base + path), "status": "PENDING",
                     "created": now(), "last_updated": now()}
            self.members[path] = state
            states.append(dict(state))
            threading.Thread(target=self.process, args=(member, state), daemon=True).start()
        return {"id": self.dlcs.base + collection, "members": states}

    def process(self, member: Json, state: Json) -> None:
        try:
            state["status"] = "FETCHING_ORIGIN"
            images = rasterised(fetch(member["origin"])[0])
            count = len(images)
            state |= {"status": "RASTERIZING", "image_count": count}
            time.sleep(self.dlcs.settings["ingestDelay"])
            if remark := self.dlcs.settings.get("failRasterising"):
                raise ValueError(f"Unable to rasterize the PDF: {remark}")
            pages = [self.page(member, counter, image)
                     for counter, image in enumerate(images, member["incrementSeed"])]
            with self.dlcs.lock:
                batches = [self.dlcs.queue({"member": pages[first:first + 100]})["@id"]
                           for first in range(0, count, 100)]
            state |= {"status": "COMPLETED", "dlcs_uris": batches}
        except (Refusal, OSError, ValueError, IndexError, KeyError) as error:
            state |= {"status": "ERROR", "error": getattr(error, "detail", str(error))}

    def page(self, member: Json, counter: int, image: bytes) -> Json:
        page = {key: value.format(counter) if key in FORMATTED and isinstance(value, str) else value
                for key, value in member.items()}
        page |= {"mediaType": "image/jpeg", "family": "I",
                 "origin": f"https://storage.invalid/composites/{page['id']}"}
        self.dlcs.uploads[page["origin"]] = image, "image/jpeg"
        return page

    def member(self, path: str) -> tuple[int, Json, Json]:
        """Status, body and headers, as implemented or, if so set, as the RFC publishes them."""
        if path not in self.members:
            raise Refusal(404, "Not Found")
        state = dict(self.members[path])
        is_published = self.dlcs.settings.get("compositeProtocol") == "published"
        if state["status"] == "ERROR":
            return 422, {"Error": state["error"]} if is_published else state, {}
        if state["status"] == "COMPLETED" and is_published:
            return 301, {}, {"Location": state["dlcs_uris"][0]}
        return 200, state, {}
