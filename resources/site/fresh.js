// Runs first on every page. A cache may have given us the page as it was, so it stays hidden until
// it has been compared with a fresh copy. All that it loads is named by content or by version.

/* global DOMParser, document, location, window */

"use strict";

/** @param {string} url @param {RequestCache} cache */
const fetchOrNothing = (url, cache) => window.fetch(url, { cache }).catch(() => null);

/** @param {Response | null} answer */
async function saysThatPageIsGone(answer) {
  // S3 says 403 of what it lacks, but a firewall may say so of any query.
  if (answer?.status === 403) return (await fetchOrNothing(location.pathname, "reload"))?.status === 403;
  return answer?.status === 404 || answer?.status === 410;
}

/** Returns whether the page was out of date. @param {string} goneText */
async function refreshPage(goneText) {
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  // The query leads past a shared cache too.
  const [answer] = await Promise.all([fetchOrNothing(`?at=${Date.now()}`, "no-store"), parsed]);
  if (await saysThatPageIsGone(answer)) {
    const header = document.createElement("header");
    header.append(Object.assign(document.createElement("h1"), { textContent: goneText }));
    document.title = goneText;
    document.body.replaceChildren(header);
    return true;
  }
  const fresh = new DOMParser().parseFromString(answer?.ok ? await answer.text() : "", "text/html");
  const kindOf = (/** @type {Document} */ page) => page.querySelector("main")?.className;
  // The two parsers read these differently.
  for (const page of [fresh, document]) page.querySelector("noscript")?.remove();
  if (kindOf(fresh) !== kindOf(document) || fresh.body.isEqualNode(document.body)) return false;
  document.title = fresh.title;
  document.body.replaceWith(fresh.body);
  return true;
}

/** @param {string} goneText */
async function showFreshPage(goneText) {
  document.documentElement.classList.add("unchecked");
  const wasStale = await refreshPage(goneText).catch(() => false);
  document.documentElement.classList.remove("unchecked");
  if (!wasStale) return;
  // So that the browser forgets its old copies, of the document for IIIF viewers too.
  fetchOrNothing(location.pathname, "reload").then((answer) => answer?.blob());
  const iiifLink = document.querySelector("#manifest, body > footer a")?.getAttribute("href");
  if (iiifLink) fetchOrNothing(iiifLink, "reload").then((answer) => answer?.blob());
}

if (location.protocol !== "file:") {
  Object.assign(window, { rectoFreshness: showFreshPage(document.currentScript?.dataset.gone ?? "") });
}
