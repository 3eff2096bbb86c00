"""What a DLCS accepts and what it does to an asset, after the source of protagonist 1.11.5."""

import struct
from typing import Any

Json = dict[str, Any]

STRINGS = ("string1", "string2", "string3")
NUMBERS = ("number1", "number2", "number3")
READ_ONLY = ("width", "height", "duration", "batch", "created", "finished", "error")
POLICIES = {
    "iiif-img": ("default", "use-original"),
    "thumbs": ("default",),
    "iiif-av": ("default-audio", "default-video"),
    "file": ("none",),
    "none": ("none",),
}
CHANNELS_OF_FAMILY = {"I": ["iiif-img", "thumbs"], "T": ["iiif-av"], "F": ["file"]}


class Refusal(Exception):
    def __init__(self, status: int, detail: str = ""):
        self.status = status
        self.detail = detail


def family_of(media_type: str) -> str:
    kind = media_type.split("/")[0]
    return {"image": "I", "audio": "T", "video": "T"}.get(kind, "F")


def default_policy(channel: str, media_type: str) -> str:
    if channel == "file" and not media_type.startswith("application/"):
        raise Refusal(400, f"Failed to match delivery channel policy for {channel}")
    if channel == "iiif-av":
        return "default-" + media_type.split("/")[0]
    return POLICIES[channel][0]


def channels_from(given: Any, media_type: str) -> list[Json]:
    if not isinstance(given, list) or not given:
        raise Refusal(400, "'deliveryChannels' cannot be an empty array")
    entries = [{"channel": each} if isinstance(each, str) else each for each in given]
    names = [entry.get("channel") for entry in entries]
    if names == ["default"]:
        return channels_from(CHANNELS_OF_FAMILY[family_of(media_type)], media_type)
    if len(set(names)) != len(names) or ("none" in names and len(names) > 1):
        raise Refusal(400, "'deliveryChannels' cannot contain duplicate channels.")
    channels = []
    for entry in entries:
        name = entry.get("channel")
        if name not in ["file", "none", *CHANNELS_OF_FAMILY[family_of(media_type)]]:
            raise Refusal(400, f"'{name}' is not a valid delivery channel for '{media_type}'")
        policy = entry.get("policy") or default_policy(name, media_type)
        if policy not in POLICIES[name]:
            raise Refusal(400, f"Failed to match delivery channel policy {policy}")
        channels.append({"channel": name, "policy": policy})
    return channels


def from_legacy_mode(body: Json) -> Json:
    """What a customer in legacy mode has done to each member before it is validated."""
    if not body.get("origin"):
        raise Refusal(400, "An origin is required when legacy mode is enabled")
    body = dict(body)
    policy = body.pop("imageOptimisationPolicy", "fast-higher")
    if policy not in ("fast-higher", "video-max", "audio-max") or (
        body.pop("thumbnailPolicy", "default") != "default"
    ):
        raise Refusal(400, f"'{policy}' is not a valid imageOptimisationPolicy")
    family = body.get("family") or family_of(body.get("mediaType", ""))
    body["deliveryChannels"] = CHANNELS_OF_FAMILY[family]
    if body.get("maxUnauthorised") == 0 and not body.get("roles"):
        body["maxUnauthorised"] = -1
    return body


def from_older_dialect(body: Json) -> Json:
    """A server that speaks the RFCs' dialect. No such server's source was read."""
    body = dict(body)
    if "deliveryChannels" in body:
        raise Refusal(400, "Unknown field deliveryChannels")
    names = body.pop("deliveryChannel", "").split(",")
    if names == [""]:
        return body
    media_type = body.get("mediaType", "image/")
    needed = {"image": {"width", "height"}, "audio": {"duration"}}.get(
        media_type.split("/")[0], {"width", "height", "duration"})
    if names != ["file"] or family_of(media_type) == "F":
        needed = set()
    if {key for key in ("width", "height", "duration") if body.pop(key, None)} != needed:
        raise Refusal(400, "Measures belong to file-only images, audio and video")
    body.pop("imageOptimisationPolicy", None)
    body.pop("thumbnailPolicy", None)
    body["deliveryChannels"] = [
        {"channel": name, "policy": "none"} if name == "file" else name for name in names]
    return body


def check_fields(body: Json) -> None:
    for key in (*READ_ONLY, "imageOptimisationPolicy", "thumbnailPolicy"):
        if key in body:
            raise Refusal(400, f"Should not include {key}")
    for key in NUMBERS:
        try:
            fits = -(2**31) <= int(body.get(key, 0)) < 2**31
        except ValueError:
            fits = False
        if not fits:
            raise Refusal(400, f"Could not convert {key} to an integer")
    lengths = [(body.get(key, ""), 500) for key in STRINGS]
    lengths += [(",".join(body.get(key, [])), 1000) for key in ("roles", "tags")]
    lengths += [(body.get("origin", ""), 1000), (body.get("mediaType", ""), 100)]
    if any(len(value) > limit or "\0" in value for value, limit in lengths):
        raise Refusal(500)


def updated(asset: Json | None, body: Json) -> Json:
    """The asset after a write. Omitted fields stay, but for roles and tags, which are erased."""
    check_fields(body)
    new = dict(asset or {"maxUnauthorised": -1, "width": 0, "height": 0, "error": "",
                         **dict.fromkeys(STRINGS, ""), **dict.fromkeys(NUMBERS, 0)})
    new |= {key: body[key] for key in (*STRINGS, "origin", "mediaType", "maxUnauthorised")
            if key in body}
    new |= {key: int(body[key]) for key in NUMBERS if key in body}
    for key in ("roles", "tags"):
        new[key] = [part for part in ",".join(body.get(key, [])).split(",") if part]
    if not new.get("origin"):
        raise Refusal(400, "Asset Origin must be supplied.")
    family = body.get("family") or new.get("family") or family_of(new["mediaType"])
    if new.setdefault("family", family) != family:
        raise Refusal(400, "Family cannot be edited.")
    if "deliveryChannels" in body or asset is None:
        new["deliveryChannels"] = channels_from(
            body.get("deliveryChannels", ["default"]), new["mediaType"])
    return new


def image_size(data: bytes, content_type: str) -> tuple[int, int]:
    """Goes by the origin's Content-Type, as a DLCS does. Raises ValueError."""
    if content_type == "image/jp2" and data[4:8] == b"jP  ":
        height, width = struct.unpack_from(">II", data, data.index(b"ihdr") + 4)
        return width, height
    if content_type == "image/png" and data[1:4] == b"PNG":
        return struct.unpack_from(">II", data, 16)
    if content_type == "image/jpeg" and data[:2] == b"\xff\xd8":
        offset = 2
        while not 0xC0 <= data[offset + 1] <= 0xC2:
            offset += 2 + struct.unpack_from(">H", data, offset + 2)[0]
        height, width = struct.unpack_from(">HH", data, offset + 5)
        return width, height
    if content_type == "image/tiff" and data[:4] == b"II*\0":
        directory = struct.unpack_from("<I", data, 4)[0]
        entries = struct.iter_unpack("<HHII", data[directory + 2:directory + 50])
        tags = {tag: value for tag, _, _, value in entries}
        return tags[256], tags[257]
    raise ValueError(f"cannot identify image file of type {content_type}")
