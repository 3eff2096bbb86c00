"""Who may fetch an asset, by version. 1.11 follows the source of protagonist 1.11.5; 1.13 its ADR
0010, its later AssetConverter.cs and its public documentation; 1.15 the notes of Wellcome's client.
"""

from rules import Json, Refusal

UNOBTAINABLE = "https://dlcs.io/roles/unobtainable"
ANY_SIZE = 10**9


class Version:
    def __init__(self, name: str):
        self.minor = int(name.split(".")[1])

    @property
    def has_size_fields(self) -> bool:
        return self.minor >= 13

    def after_write(self, old: Json | None, body: Json, asset: Json) -> Json:
        """`asset` has the roles and maxUnauthorised as they were sent."""
        if not self.has_size_fields:
            return asset
        asset = {"maxWidth": 0, "openFullMax": 0} | asset
        sizes = {key: max(0, body[key]) for key in ("maxWidth", "openFullMax") if key in body}
        if "maxUnauthorised" not in body:
            return asset | sizes
        if sizes:
            raise Refusal(400, "'maxUnauthorised' cannot be sent with 'maxWidth' or 'openFullMax'")
        if not asset["roles"] and body["maxUnauthorised"] >= 0:
            asset["roles"] = [UNOBTAINABLE]
        elif not asset["roles"] and old and self.minor >= 15:
            asset["roles"] = old["roles"]
        return asset | {"openFullMax": max(0, body["maxUnauthorised"])}

    def upgraded(self, asset: Json) -> Json:
        """What the migration to 1.13 makes of an older server's asset."""
        if not self.has_size_fields or "openFullMax" in asset:
            return asset
        return self.after_write(None, {"maxUnauthorised": asset["maxUnauthorised"]}, asset)

    def patch_reingests(self, old: Json, new: Json) -> bool:
        sizes = ("maxWidth", "openFullMax") if self.has_size_fields else ("maxUnauthorised",)
        return any(old[key] != new[key] for key in ("origin", "deliveryChannels", *sizes)) or (
            self.minor >= 14 and bool(old["roles"]) != bool(new["roles"]))

    def is_restricted(self, asset: Json) -> bool:
        return bool(asset["roles"]) or (not self.has_size_fields and asset["maxUnauthorised"] >= 0)

    def open_size(self, asset: Json) -> int:
        """The longest side of a whole image that anyone may fetch."""
        if not self.is_restricted(asset):
            return ANY_SIZE
        return max(0, asset["openFullMax" if self.has_size_fields else "maxUnauthorised"])

    def open_thumbnail_size(self, asset: Json) -> int:
        """Asked at ingest alone. Up to 1.12 it takes no notice of roles."""
        if not self.has_size_fields and asset["maxUnauthorised"] < 0:
            return ANY_SIZE
        return self.open_size(asset)
