"""How a DLCS fetches from an origin, after protagonist's CustomerOriginStrategyBase.cs."""

import base64
import email.utils
import hmac
import re
import urllib.request

from rules import Json


def fetch(origin: str | urllib.request.Request) -> tuple[bytes, str]:
    url = origin if isinstance(origin, str) else origin.full_url
    if not url.startswith("http://127.0.0.1:"):
        raise ValueError(f"Unable to get asset from origin '{url}'")
    with urllib.request.urlopen(origin, timeout=20) as answer:
        return answer.read(), answer.headers.get_content_type()


def fetch_by_strategy(origin: str, strategies: list[Json], own_s3: Json) -> tuple[bytes, str]:
    """`own_s3` is the DLCS's own identity: an endpoint, a key and a secret."""
    matching = [each["strategy"] for each in strategies if re.search(each["regex"], origin, re.I)]
    if matching[:1] != ["s3-ambient"] or not origin.startswith("s3://"):
        return fetch(origin)
    path = origin.removeprefix("s3:/")
    date = email.utils.formatdate(usegmt=True)
    digest = hmac.digest(own_s3["secret"].encode(), f"GET\n\n\n{date}\n{path}".encode(), "sha1")
    authorization = f"AWS {own_s3['key']}:{base64.b64encode(digest).decode()}"
    return fetch(urllib.request.Request(own_s3["endpoint"] + path,
                                        headers={"Date": date, "Authorization": authorization}))
