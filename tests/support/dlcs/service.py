"""The state of one customer of a DLCS, and the operations of its API."""

import base64
import hashlib
import re
import threading
import time
import uuid
from collections.abc import Callable
from datetime import datetime, timezone

import origins
import rules
from access import Version
from rules import Json, Refusal

CUSTOMER = 2
THUMBNAIL_SIDES = (100, 200, 400, 1024)


def now() -> str:
    return datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.%f0Z")


class Service:
    def __init__(self, base: str, delivery_base: str, on_change: Callable[[], None]):
        self.base = base
        self.delivery_base = delivery_base
        self.on_change = on_change
        self.lock = threading.RLock()
        self.reset()

    def reset(self) -> None:
        self.settings: Json = {"batchLimit": 250, "ingestDelay": 0.0, "mode": "current",
                               "version": "1.11", "originStrategies": []}
        self.spaces = {1: "Diaries"}
        self.assets: dict[tuple[int, str], Json] = {}
        self.queries: list[Json] = []
        self.batches: dict[int, Json] = {}
        self.uploads: dict[str, tuple[bytes, str]] = {}
        # These are by asset id: its bytes, the image server's copy of them, and what tests look at.
        self.files: dict[str, bytes] = {}
        self.served: dict[str, bytes] = {}
        self.held: dict[str, Json] = {}

    @property
    def version(self) -> Version:
        return Version(self.settings["version"])

    def configure(self, settings: Json) -> None:
        self.settings |= settings
        if "version" in settings:
            self.assets = {key: self.version.upgraded(each) for key, each in self.assets.items()}

    def fetch(self, origin: str) -> tuple[bytes, str]:
        return self.uploads.get(origin) or origins.fetch_by_strategy(
            origin, self.settings["originStrategies"], self.settings.get("ownS3", {}))

    def origin_strategies(self) -> Json:
        members = [each | {"strategy": f"{self.base}/originStrategies/{each['strategy']}",
                           "order": order, "credentials": "xxx"}
                   for order, each in enumerate(self.settings["originStrategies"])]
        return {"@type": "Collection", "totalItems": len(members), "member": members}

    def url(self, path: str = "") -> str:
        return f"{self.base}/customers/{CUSTOMER}{path}"

    def page_of(self, members: list[Json], path: str, query: Json) -> Json:
        size = int(query.get("pageSize", 100))
        size = min(size if 1 <= size <= 500 else 100, self.settings.get("pageLimit", 500))
        page = int(query.get("page", 1))
        result = {"@type": "Collection", "totalItems": len(members), "pageSize": size,
                  "member": members[(page - 1) * size:page * size]}
        if size < len(members):
            result["view"] = {"page": page, "totalPages": -(-len(members) // size)}
            if page * size < len(members):
                result["view"]["next"] = self.link(self.url(f"{path}?page={page + 1}"))
        return result

    def link(self, url: str) -> str:
        """Links in answers can be made to point at another host."""
        return url.replace(self.base, self.settings.get("linkBase", self.base))

    def create_space(self, body: Json) -> Json:
        name = body.get("name", "").strip()
        if not name:
            raise Refusal(400, "A space must have a name.")
        if name in self.spaces.values():
            raise Refusal(409, "A space with this name already exists.")
        number = max(self.spaces) + 1
        self.spaces[number] = name
        return {"id": number, "name": name}

    def shown(self, space: int, name: str) -> Json:
        if (space, name) not in self.assets:
            raise Refusal(404, "Not Found")
        asset = {key: value for key, value in self.assets[space, name].items() if value is not None}
        public = self.settings.get("imageBase", self.delivery_base)
        asset |= {"@id": self.link(self.url(f"/spaces/{space}/images/{name}")), "id": name,
                  "space": space, "imageService": f"{public}/iiif-img/{CUSTOMER}/{space}/{name}"}
        if "batch" in asset:
            asset["batch"] = self.link(self.url(f"/queue/batches/{asset['batch']}"))
        if self.settings.get("adjuncts", self.version.has_size_fields):
            asset["adjuncts"] = asset["@id"] + "/adjuncts"
        if self.settings["mode"] == "older":
            asset["deliveryChannel"] = [each["channel"] for each in asset.pop("deliveryChannels")]
        return asset

    def prepared(self, space: int, name: str, body: Json, creates: bool = True) -> Json:
        mode = self.settings["mode"]
        text = body.get("text")
        if mode == "older":
            body = rules.from_older_dialect(body)
        elif mode == "legacy" and creates:
            body = rules.from_legacy_mode(body)
        if space not in self.spaces:
            raise Refusal(400, f"The space {space} could not be found")
        if not name.strip() or re.search(self.settings.get("forbiddenIds", r"[\\ ]"), name):
            raise Refusal(400, "Asset id contains restricted characters")
        if len(f"{CUSTOMER}/{space}/{name}") > 220:
            raise Refusal(500)
        if creates and not body.get("mediaType"):
            raise Refusal(400, "Media type must be specified")
        existing = self.assets.get((space, name))
        if existing is None and len(self.assets) >= self.settings.get("quota", 10**9):
            raise Refusal(507, f"The storage policy's maximum is {self.settings['quota']}")
        if body.get("file"):
            body = body | {"origin": f"https://storage.invalid/{CUSTOMER}/{space}/{name}"}
        asset = self.version.after_write(existing, body, rules.updated(existing, body))
        return asset | {"text": text} if mode == "older" and text is not None else asset

    def ingest(self, space: int, name: str) -> None:
        asset = self.assets.get((space, name))
        if asset is None:
            return
        outcome: Json = {"error": "", "ingesting": False}
        held = self.held.setdefault(name, {"ingests": 0})
        try:
            data, content_type = self.fetch(asset["origin"])
            held |= {"sha256": hashlib.sha256(data).hexdigest(), "contentType": content_type}
            if name in self.settings.get("failIngest", []):
                raise ValueError("The image processor failed")
            if {"iiif-img", "thumbs"} & {each["channel"] for each in asset["deliveryChannels"]}:
                outcome["width"], outcome["height"] = rules.image_size(data, content_type)
                outcome["width"] += self.settings.get("widthError", 0)
        except (OSError, ValueError) as error:
            outcome["error"] = str(error)
        with self.lock:
            held["ingests"] += 1
            asset |= outcome | {"finished": now()}
            if not asset["error"]:
                self.files[name] = data
                largest = min(max(asset["width"], asset["height"]) - 1,
                              self.version.open_thumbnail_size(asset))
                held["openThumbnails"] = [side for side in THUMBNAIL_SIDES if side <= largest]
            self.on_change()

    def ingest_now(self, space: int, name: str) -> None:
        self.ingest(space, name)
        if self.assets[space, name]["error"]:
            raise Refusal(500, "Engine was not able to process this asset")

    def reingest(self, space: int, name: str) -> Json:
        before = self.shown(space, name)
        if before["family"] != "I":
            raise Refusal(400, "Invalid operation - cannot reingest non-Image asset")
        self.assets[space, name].pop("batch", None)
        self.ingest_now(space, name)
        return before

    def delete(self, space: int, name: str, query: Json) -> None:
        self.shown(space, name)
        del self.assets[space, name]
        for store in (self.files, self.served, self.held):
            store.pop(name, None)
        if "cdn" in query.get("deleteFrom", "").split(","):
            self.settings["cachedOpen"] = [
                each for each in self.settings.get("cachedOpen", []) if each != name]

    def put(self, space: int, name: str, body: Json) -> tuple[int, Json]:
        status = 200 if (space, name) in self.assets else 201
        asset = self.assets[space, name] = self.prepared(space, name, body)
        if body.get("file"):
            data = base64.b64decode(body["file"], validate=True)
            self.uploads[asset["origin"]] = data, body["mediaType"]
        self.ingest_now(space, name)
        return status, self.shown(space, name)

    def patch(self, space: int, name: str, body: Json) -> Json:
        before = self.shown(space, name)
        old = self.assets[space, name]
        asset = self.assets[space, name] = self.prepared(space, name, body, creates=False)
        if self.version.patch_reingests(old, asset):
            self.ingest_now(space, name)
        else:
            asset |= {"ingesting": False, "finished": now()}
        # The answer still shows what was just erased.
        return self.shown(space, name) | {
            key: before[key] for key in ("roles", "tags") if key not in body}

    def queue(self, body: Json) -> Json:
        members = body.get("member") or []
        if not members:
            raise Refusal(400, "Members cannot be empty")
        if len(members) > self.settings["batchLimit"]:
            raise Refusal(400, f"Maximum assets in single batch is {self.settings['batchLimit']}")
        keys = [(each.get("space", 0), each.get("id") or str(uuid.uuid4())) for each in members]
        if len(set(keys)) != len(keys):
            raise Refusal(400, "Members contains duplicate Id(s)")
        assets = [self.prepared(*key, each | {"file": None}) for key, each in zip(keys, members)]
        number = len(self.batches) + 1
        self.batches[number] = {"keys": keys, "submitted": now(), "completed": 0, "errors": 0}
        for key, asset in zip(keys, assets):
            self.assets[key] = asset | {"batch": number, "ingesting": True}
        if not self.settings.get("losesQueue"):
            threading.Thread(target=self.work_through, args=(number,), daemon=True).start()
        return self.batch(number)

    def work_through(self, number: int) -> None:
        batch = self.batches[number]
        for key in batch["keys"]:
            time.sleep(self.settings["ingestDelay"])
            self.ingest(*key)
            with self.lock:
                batch["errors" if self.assets.get(key, {}).get("error") else "completed"] += 1
        batch["finished"] = now()

    def batch(self, number: int) -> Json:
        if number not in self.batches:
            raise Refusal(404, "Not Found")
        batch = dict(self.batches[number])
        url = self.link(self.url(f"/queue/batches/{number}"))
        links = {name: f"{url}/{name}" for name in ("images", "completedImages", "errorImages")}
        count = len(batch.pop("keys"))
        return batch | links | {"@id": url, "@type": "vocab:Batch", "count": count,
                                "superseded": False}

    def look_up(self, body: Json) -> Json:
        members = body.get("member") or []
        if not 1 <= len(members) <= 500:
            raise Refusal(400, "Maximum assets in single batch is 500")
        found = []
        for member in members:
            customer, space, name = member["id"].split("/")
            if int(customer) == CUSTOMER and (int(space), name) in self.assets:
                found.append(self.shown(int(space), name))
        return {"@type": "Collection", "totalItems": len(found), "member": found}
