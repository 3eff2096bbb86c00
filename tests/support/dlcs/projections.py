"""The manifests that a DLCS makes of its assets, after protagonist's ManifestV3Builder.cs,
NamedQueriesController.cs and BaseNamedQueryParser.cs."""

import re

from rules import Json, Refusal
from service import CUSTOMER, Service

UNOBTAINABLE = "https://dlcs.io/roles/unobtainable"


class Projections:
    def __init__(self, dlcs: Service):
        self.dlcs = dlcs

    def add_query(self, query: Json) -> Json:
        if not query.get("name") or not query.get("template"):
            raise Refusal(400, "A name and a template are required")
        if any(other["name"] == query["name"] for other in self.dlcs.queries):
            raise Refusal(409, "A named query with that name exists already")
        self.dlcs.queries.append(query)
        return query

    def get(self, path: str) -> Json:
        if single := re.fullmatch(rf"/iiif-manifest/{CUSTOMER}/(\d+)/([^/]+)", path):
            keys = [key for key in self.dlcs.assets if key == (int(single[1]), single[2])]
        else:
            keys = self.found_by(*path.split("/")[3:])
        if not keys:
            raise Refusal(404)
        return self.manifest(self.dlcs.delivery_base + path, keys)

    def found_by(self, name: str, *arguments: str) -> list[tuple[int, str]]:
        templates = [each["template"] for each in self.dlcs.queries if each["name"] == name]
        if not templates:
            return []
        terms = dict(pair.split("=") for pair in templates[0].split("&"))
        terms = {key: arguments[int(value[1:]) - 1] if re.fullmatch(r"p\d+", value) else value
                 for key, value in terms.items()}
        assets = self.dlcs.assets
        keys = [key for key, asset in assets.items()
                if terms.get("space", str(key[0])) == str(key[0])
                and terms.get("s1", asset["string1"]) == asset["string1"]]
        is_ordered = terms.get("assetOrder") == "n1"
        return sorted(keys, key=lambda key: assets[key]["number1"]) if is_ordered else keys

    def manifest(self, url: str, keys: list[tuple[int, str]]) -> Json:
        root = self.dlcs.delivery_base
        login = {"id": f"{root}/auth/v2/access/{CUSTOMER}/staff", "type": "AuthAccessService2"}
        manifest: Json = {"@context": "http://iiif.io/api/presentation/3/context.json", "id": url,
                          "type": "Manifest", "items": []}
        for space, name in keys:
            image = {"id": f"{root}/iiif-img/{CUSTOMER}/{space}/{name}", "type": "ImageService3"}
            body: Json = {"type": "Image", "service": [image]}
            if set(self.dlcs.assets[space, name].get("roles", [])) - {UNOBTAINABLE}:
                probe = {"id": f"{root}/auth/v2/probe/{CUSTOMER}/{space}/{name}",
                         "type": "AuthProbeService2", "service": [login]}
                body["service"] = [image | {"service": [probe]}, probe]
                manifest["services"] = [login | {"profile": "active"}]
            manifest["items"].append({"type": "Canvas", "items": [{"items": [{"body": body}]}]})
        return manifest
