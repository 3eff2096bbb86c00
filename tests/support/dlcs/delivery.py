"""What a DLCS's public host answers to someone who is not logged in, after protagonist's
ImageRequestHandler.cs, FileRequestHandler.cs and ThumbsMiddleware.cs."""

import functools
import io
import json
import re

from PIL import Image

from rules import Json, Refusal
from service import CUSTOMER, Service

Content = tuple[bytes, str]


def confined(size: tuple[int, int], box: tuple[int, int]) -> tuple[int, int]:
    scale = min(box[0] / size[0], box[1] / size[1])
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def scaled(size: tuple[int, int], parameter: str) -> tuple[int, int]:
    if parameter == "max":
        return size
    match = re.fullmatch(r"(!?)([1-9]\d*)?,([1-9]\d*)?", parameter)
    if not match or not (match[2] or match[3]):
        raise Refusal(400)
    box = int(match[2] or 10**9), int(match[3] or 10**9)
    return box if match[2] and match[3] and not match[1] else confined(size, box)


@functools.lru_cache(maxsize=16)
def decoded(data: bytes) -> Image.Image:
    return Image.open(io.BytesIO(data)).convert("RGB")


def jpeg_of(data: bytes, region: tuple[int, int, int, int], size: tuple[int, int]) -> Content:
    result = io.BytesIO()
    decoded(data).crop(region).resize(size).save(result, "JPEG")
    return result.getvalue(), "image/jpeg"


def info_of(url: str, size: tuple[int, int], more: Json) -> Content:
    info = {"@context": "http://iiif.io/api/image/3/context.json", "id": url,
            "type": "ImageService3", "protocol": "http://iiif.io/api/image",
            "width": size[0], "height": size[1]}
    return json.dumps(info | more).encode(), "application/ld+json"


class Delivery:
    def __init__(self, dlcs: Service):
        self.dlcs = dlcs

    def get(self, path: str) -> Content:
        match = re.fullmatch(rf"/([a-z-]+)/{CUSTOMER}/(\d+)/([^/]+)/?(.*)", path)
        asset = match and self.dlcs.assets.get((int(match[2]), match[3]))
        if not asset:
            raise Refusal(404)
        channel, name, rest = match[1], match[3], match[4]
        if status := self.dlcs.settings.get("deliveryStatus", {}).get(name):
            raise Refusal(status)
        url = self.dlcs.delivery_base + path.removesuffix("/info.json")
        if channel == "adjuncts":
            return self.adjunct(name, rest)
        if channel == "thumbs":
            return self.thumbnail(asset, name, rest, url)
        if name not in self.dlcs.files or not self.has_channel(asset, channel):
            raise Refusal(404)
        if channel == "iiif-img":
            return self.image(asset, name, rest, url)
        if self.is_restricted(asset, name):
            raise Refusal(401)
        return self.dlcs.files[name], asset["mediaType"]

    def reach(self, name: str, asset: Json) -> Json:
        """The most that anyone can fetch of an asset at this moment."""
        has_file = name in self.dlcs.files
        shows_image = has_file and self.has_channel(asset, "iiif-img")
        longest = max(asset["width"], asset["height"])
        return {"side": max([min(longest, self.open_size(asset, name)) if shows_image else 0,
                             *self.dlcs.held.get(name, {}).get("openThumbnails", [])]),
                "whole": has_file and not self.is_restricted(asset, name),
                "text": bool(self.dlcs.held.get(name, {}).get("adjunct", {}).get("content"))}

    def has_channel(self, asset: Json, channel: str) -> bool:
        return any(each["channel"] == channel for each in asset["deliveryChannels"])

    def is_cached_open(self, name: str) -> bool:
        """As the orchestrator and a CDN do for a time, with what they saw while it was open."""
        return name in self.dlcs.settings.get("cachedOpen", [])

    def is_restricted(self, asset: Json, name: str) -> bool:
        return self.dlcs.version.is_restricted(asset) and not self.is_cached_open(name)

    def open_size(self, asset: Json, name: str) -> int:
        return 10**9 if self.is_cached_open(name) else self.dlcs.version.open_size(asset)

    def image(self, asset: Json, name: str, request: str, url: str) -> Content:
        full = asset["width"], asset["height"]
        if request == "info.json":
            if self.is_restricted(asset, name):
                raise Refusal(401)
            tiles = [{"width": 512, "scaleFactors": [1, 2, 4, 8, 16]}]
            return info_of(url, full, {"profile": "level2", "tiles": tiles})
        match = re.fullmatch(r"(full|\d+,\d+,\d+,\d+)/([^/]+)/0/default\.jpg", request)
        if not match:
            raise Refusal(400)
        x, y, width, height = (0, 0, *full) if match[1] == "full" else map(int, match[1].split(","))
        region = x, y, min(x + width, full[0]), min(y + height, full[1])
        extent = region[2] - x, region[3] - y
        if min(extent) <= 0:
            raise Refusal(400)
        size = scaled(extent, match[2])
        if self.is_restricted(asset, name) and (
            extent != full or max(size) > self.open_size(asset, name)
        ):
            raise Refusal(401)
        if size[0] > extent[0] or size[1] > extent[1]:
            raise Refusal(400)
        # The image server goes on using the copy that it took first, until the asset is deleted.
        return jpeg_of(self.dlcs.served.setdefault(name, self.dlcs.files[name]), region, size)

    def thumbnail(self, asset: Json, name: str, request: str, url: str) -> Content:
        full = asset["width"], asset["height"]
        sizes = [confined(full, (side, side))
                 for side in self.dlcs.held.get(name, {}).get("openThumbnails", [])]
        if sizes and request == "info.json":
            listed = [{"width": width, "height": height} for width, height in sizes]
            return info_of(url, sizes[-1], {"profile": "level0", "sizes": listed})
        match = re.fullmatch(r"full/([^/]+)/0/default\.jpg", request)
        if not sizes or not match:
            raise Refusal(404)
        size = sizes[-1] if match[1] == "max" else scaled(full, match[1])
        if size not in sizes:
            raise Refusal(404)
        return jpeg_of(self.dlcs.files[name], (0, 0, *full), size)

    def adjunct(self, name: str, adjunct_id: str) -> Content:
        """Adjuncts have no access control."""
        adjunct = self.dlcs.held.get(name, {}).get("adjunct", {})
        if adjunct.get("id") != adjunct_id or not adjunct.get("content"):
            raise Refusal(404)
        return adjunct["content"].encode(), adjunct["mediaType"]
