"""A composite handler, after the source of composite-handler 1.2.2. It counts a PDF's pages and
hands the DLCS a tiny JPEG for each, in place of rasterising."""

import re
import threading
import time
import uuid

import rules
from rules import Json, Refusal
from service import Service, fetch, now

FORMATTED = ("id", "text", *rules.STRINGS, *rules.NUMBERS)
PAGE_JPEG = bytes.fromhex("ffd8ffc0000b08002c002201011100ffd9")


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
            count = len(re.findall(rb"/Type\s*/Page\b", fetch(member["origin"])[0]))
            state |= {"status": "RASTERIZING", "image_count": count}
            time.sleep(self.dlcs.settings["ingestDelay"])
            if remark := self.dlcs.settings.get("failRasterising"):
                raise ValueError(f"Unable to rasterize the PDF: {remark}")
            pages = [self.page(member, member["incrementSeed"] + index) for index in range(count)]
            with self.dlcs.lock:
                batches = [self.dlcs.queue({"member": pages[first:first + 100]})["@id"]
                           for first in range(0, count, 100)]
            state |= {"status": "COMPLETED", "dlcs_uris": batches}
        except (Refusal, OSError, ValueError, IndexError, KeyError) as error:
            state |= {"status": "ERROR", "error": getattr(error, "detail", str(error))}

    def page(self, member: Json, counter: int) -> Json:
        page = {key: value.format(counter) if key in FORMATTED and isinstance(value, str) else value
                for key, value in member.items()}
        page |= {"mediaType": "image/jpeg", "family": "I",
                 "origin": f"https://storage.invalid/composites/{page['id']}"}
        self.dlcs.uploads[page["origin"]] = PAGE_JPEG, "image/jpeg"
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
