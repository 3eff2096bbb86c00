"""A DLCS's manifest store, after dlcs/iiif-presentation at 372134b5: ManifestController.cs,
UpsertCollection.cs, PresentationValidator.cs and HierarchyResourceDeleter.cs. It takes manifests
with `items`. With the setting "storeVersion": "0.8.0", DELETE ignores the ETag."""

import re
import uuid

from rules import Json, Refusal
from service import CUSTOMER, Service

PROHIBITED_SLUGS = {"collections", "manifests", "paintedresources", "canvases", "annotations",
                    "adjuncts", "pipelines", "queue", "assets", "configuration", "publish"}
# Of the properties at the top, only those that iiif-net's classes have come back.
KNOWN = {"@context", "type", "label", "summary", "metadata", "rights", "requiredStatement",
         "provider", "thumbnail", "viewingDirection", "behavior", "navDate", "items", "structures",
         "start", "seeAlso", "rendering", "homepage", "annotations", "service", "services",
         "partOf"}
ROOT = "collections/root"

Answer = tuple[int, Json | None, Json]


class Store:
    def __init__(self, dlcs: Service, host: str):
        self.dlcs = dlcs
        self.host = host  # That of the request in hand, from which the store makes its addresses.
        self.reset()

    @property
    def base(self) -> str:
        return f"{self.host}/{CUSTOMER}"

    def reset(self) -> None:
        root = {"type": "Collection", "behavior": ["storage-collection", "public-iiif"]}
        self.records: dict[str, Json] = {
            ROOT: {"body": root, "slug": "", "parent": None, "etag": self.new_etag()}}

    def new_etag(self) -> str:
        return f'"{uuid.uuid4().hex}"'

    def public_url(self, place: str) -> str:
        record = self.records[place]
        if place == ROOT:
            return self.base
        return f"{self.public_url(record['parent'])}/{record['slug']}"

    def shown(self, place: str) -> Json:
        record = self.records[place]
        extras = {"id": f"{self.base}/{place}", "flatId": place.split("/")[1],
                  "slug": record["slug"], "publicId": self.public_url(place),
                  "parent": record["parent"] and f"{self.base}/{record['parent']}"}
        if place.startswith("manifests/"):
            extras["paintedResources"] = [{"type": "PaintedResource"}
                                          for _ in record["body"]["items"]]
        return record["body"] | extras

    def answer(self, method: str, path: str, headers: Json, has_key: bool, body: Json) -> Answer:
        flat = re.fullmatch(rf"/{CUSTOMER}/((?:manifests|collections)/[^/]+)", path)
        if not flat:
            return self.public(path)
        place, has_extras = flat[1], headers.get("X-IIIF-CS-Show-Extras") == "All"
        if method == "GET":
            if place not in self.records:
                raise Refusal(404, "Not Found")
            if not has_key or not has_extras:
                return 303, None, {"Location": self.public_url(place)}
            return 200, self.shown(place), {"ETag": self.records[place]["etag"]}
        if not has_key or not has_extras:
            raise Refusal(403 if has_key else 401)
        if method == "PUT":
            return self.put(place, headers.get("If-Match"), body)
        if method == "DELETE":
            return self.delete(place, headers.get("If-Match"))
        raise Refusal(405)

    def public(self, path: str) -> Answer:
        for place, record in self.records.items():
            is_public = "public-iiif" in record["body"].get("behavior", [])
            if self.public_url(place) == self.host + path and (is_public or "manifests/" in place):
                return 200, record["body"] | {"id": self.host + path}, {}
        raise Refusal(404, "Not Found")

    def parent_in(self, place: str, body: Json) -> str:
        slug, parent = body.get("slug", ""), body.get("parent", "").removeprefix(self.base + "/")
        if not slug or not parent or slug.lower() in PROHIBITED_SLUGS:
            raise Refusal(400, "Requires a 'parent', and a 'slug' that is not prohibited")
        if parent not in self.records:
            raise Refusal(400, "The parent collection could not be found")
        if "storage-collection" not in self.records[parent]["body"].get("behavior", []):
            raise Refusal(409, "The parent must be a storage collection")
        if any(record["parent"] == parent and record["slug"].lower() == slug.lower()
               for other, record in self.records.items() if other != place):
            raise Refusal(409, "The specified slug is already in use")
        return parent

    def require_assets(self, manifest: Json) -> None:
        form = rf"{re.escape(self.dlcs.delivery_base)}/iiif-(?:img|av)/{CUSTOMER}/(\d+)/([^/]+).*"
        for canvas in manifest.get("items", []):
            if not re.match(r"https?://", canvas["id"]):
                raise Refusal(400, "The canvas id is invalid")
            painted = re.fullmatch(form, canvas["items"][0]["items"][0]["body"]["id"])
            if painted and (int(painted[1]), painted[2]) not in self.dlcs.assets:
                raise Refusal(400, "Suspected DLCS assets from items not found")

    def put(self, place: str, etag: str | None, body: Json) -> Answer:
        before = self.records.get(place)
        if etag != (before and before["etag"]):
            raise Refusal(412, "ETag does not match" if before else "ETag should not be included")
        parent = self.parent_in(place, body)
        is_manifest = place.startswith("manifests/")
        if is_manifest:
            self.require_assets(body)
        self.records[place] = {"body": {key: body[key] for key in body.keys() & KNOWN},
                               "slug": body["slug"], "parent": parent, "etag": self.new_etag()}
        status = 201 if is_manifest and not before else 200
        return status, self.shown(place), {"ETag": self.records[place]["etag"]}

    def delete(self, place: str, etag: str | None) -> Answer:
        if place not in self.records:
            raise Refusal(404, "Not Found")
        compares = self.dlcs.settings.get("storeVersion") != "0.8.0"
        if compares and etag != self.records[place]["etag"]:
            raise Refusal(412, "Etag does not match")
        if place == ROOT or any(each["parent"] == place for each in self.records.values()):
            raise Refusal(400, "Cannot delete a collection with child items")
        del self.records[place]
        return 204, None, {}
