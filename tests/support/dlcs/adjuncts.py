"""An asset's adjunct, after the DLCS's public documentation. The stand-in holds one at the most."""

import threading
import time

from rules import Json, Refusal
from service import CUSTOMER, Service, now


class Adjuncts:
    def __init__(self, dlcs: Service):
        self.dlcs = dlcs

    def answer(self, method: str, space: int, name: str, body: Json) -> tuple[int, Json | None]:
        held = self.dlcs.held.get(name, {})
        if "adjuncts" not in self.dlcs.shown(space, name) or (
            method != "PUT" and "adjunct" not in held
        ):
            raise Refusal(404, "Not Found")
        status = 200 if "adjunct" in held else 201
        if method == "DELETE":
            del held["adjunct"]
            return 204, None
        if method == "PUT":
            held["adjunct"] = self.created(space, name, body)
        return status, {key: value for key, value in held["adjunct"].items() if key != "content"}

    def created(self, space: int, name: str, body: Json) -> Json:
        if not {"id", "@type", "mediaType", "iiifLink"} <= body.keys() or (
            ("origin" in body) == ("externalId" in body)
        ):
            raise Refusal(400, "An adjunct needs id, @type, mediaType, iiifLink and one source")
        hosted = f"{self.dlcs.delivery_base}/adjuncts/{CUSTOMER}/{space}/{name}/{body['id']}"
        adjunct = body | {"ingesting": "origin" in body, "publicId": body.get("externalId", hosted)}
        if adjunct["ingesting"]:
            threading.Thread(target=self.ingest, args=(name, adjunct), daemon=True).start()
        return adjunct

    def ingest(self, name: str, adjunct: Json) -> None:
        time.sleep(self.dlcs.settings["ingestDelay"])
        try:
            if name in self.dlcs.settings.get("failAdjunct", []):
                raise ValueError("Unable to get adjunct from origin")
            outcome = {"content": self.dlcs.fetch(adjunct["origin"])[0].decode()}
        except (OSError, ValueError) as error:
            outcome = {"error": str(error)}
        with self.dlcs.lock:
            adjunct |= outcome | {"ingesting": False, "finished": now()}
            self.dlcs.on_change()
