// Runs an item's page: Mirador shows the pages, and this adds links to them, views and search.

/* global CSS, DOMParser, Response, URL, URLSearchParams, document, history, location, matchMedia, window */

"use strict";

/**
 * @typedef {{id: string, width?: number, label: {none: string[]}, items: any[]}} Canvas
 * @typedef {{manifest: {id: string, items: Canvas[], behavior?: string[]}, infos: Record<string, object>}} Book
 * @typedef {[text: string, x: number, y: number, width: number, height: number]} Word
 * @typedef {{number: number, width: number, lines: Word[][]}} PageText
 * @typedef {{page: PageText, words: Word[], starts: number[], folded: string}} SearchablePage
 * @typedef {{page: PageText, words: Word[], before: string, after: string}} Hit
 * @typedef {{dispatch(action: unknown): void, getState(): any, subscribe(listener: () => void): void}} Store
 */

const windowId = "book";
const mostHitsShown = 500;
const globals = /** @type {any} */ (window);
const isNarrow = matchMedia("(max-width: 800px)").matches;

/** @type {Record<string, any>} */
const received = {};
globals.rectoReceive = (/** @type {string} */ name, /** @type {unknown} */ value) => {
  received[name] = value;
};

/** @param {string} selector */
const element = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {string | undefined} url @returns {Promise<unknown>} */
function loadScript(url) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: url, onload, onerror }));
  });
}

/** A cache may have given us this page as it was. Everything else is named by its content. */
async function refreshPage() {
  if (location.protocol === "file:") return;
  const answer = await window.fetch(`?at=${Date.now()}`, { cache: "no-store" }).catch(() => null);
  if (answer?.status === 404) element("main").dataset.book = "";
  if (!answer?.ok) return;
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  if (fresh.querySelector("main")?.dataset.book && !fresh.body.isEqualNode(document.body)) {
    document.title = fresh.title;
    document.body.replaceWith(fresh.body);
  }
}

// Searching, by the same rules as Recto's own server.

const withoutSpaces = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** Without case, accents, ligatures or punctuation. @param {string} text */
function fold(text) {
  return text.normalize("NFKD").toUpperCase().toLowerCase().replaceAll("ς", "σ")
    .replace(/\p{M}/gu, "").replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}

/** Runs a page's words together, with those broken over two lines made whole. @param {PageText} page */
function searchable(page) {
  /** @type {SearchablePage} */
  const result = { page, words: [], starts: [], folded: "" };
  let continues = true;
  for (const line of page.lines) {
    for (const word of line) {
      const folded = fold(word[0]);
      if (!folded) continue;
      result.folded += continues ? "" : " ";
      result.words.push(word);
      result.starts.push(result.folded.length);
      result.folded += folded;
      continues = word === line.at(-1) && (/[-\u00ad]$/.test(word[0]) || withoutSpaces.test(folded.slice(-1)));
    }
  }
  return result;
}

/** @param {SearchablePage} searched @param {string} phrase */
function hitsIn({ page, words, starts, folded }, phrase) {
  /** @type {Hit[]} */
  const hits = [];
  const text = (/** @type {number} */ from, /** @type {number} */ to) =>
    words.slice(Math.max(from, 0), to).map((word) => word[0]).join(" ");
  const wordsBefore = (/** @type {number} */ offset) => starts.filter((start) => start < offset).length;
  for (let at = folded.indexOf(phrase); at >= 0; at = folded.indexOf(phrase, at + 1)) {
    const first = wordsBefore(at + 1) - 1;
    if (at !== starts[first] && folded[at - 1] !== " " && !withoutSpaces.test(folded[at])) continue;
    const end = wordsBefore(at + phrase.length);
    hits.push({ page, words: words.slice(first, end), before: text(first - 5, first), after: text(end, end + 5) });
    at = (starts[end] ?? folded.length) - 1;
  }
  return hits;
}

class Reader {
  /** @param {Book} book */
  constructor({ manifest, infos }) {
    this.manifest = manifest;
    /** @type {Map<string, Canvas>} By the number that ends its URI. */
    this.canvases = new Map(manifest.items.map((canvas) => [canvas.id.replace(/.*\//, ""), canvas]));
    /** @type {Promise<SearchablePage[]> | undefined} */
    this.pages = undefined;
    this.query = "";
    this.shownHash = "";
    this.shownCanvases = "";
    /** @type {string | undefined} */
    this.shownView = undefined;

    const fetchFromNetwork = window.fetch.bind(window);
    window.fetch = async (url, options) => {
      const info = infos[String(url).replace(/\/info\.json$/, "")];
      return info ? new Response(JSON.stringify(info)) : fetchFromNetwork(url, options);
    };

    const wanted = new URLSearchParams(location.hash.slice(1));
    element("#missing").hidden = !wanted.has("page") || this.canvases.has(wanted.get("page") ?? "");
    const thumbnails = window.innerHeight < 850 ? "far-right" : "far-bottom";
    const hasSeveral = manifest.items.length > 1;
    /** @type {Store} */
    this.store = globals.Mirador.viewer(Reader.configuration()).store;
    this.act("addWindow", {
      id: windowId,
      manifest,
      manifestId: manifest.id,
      canvasId: this.canvases.get(wanted.get("page") ?? "")?.id,
      view: manifest.behavior?.includes("paged") && !isNarrow ? "book" : undefined,
      thumbnailNavigationPosition: hasSeveral && !isNarrow ? thumbnails : "off",
    });
    this.store.subscribe(() => this.showState());
    this.listen();
    if (wanted.has("q") && element("#search")) this.search(wanted.get("q") ?? "", !wanted.has("page"));
  }

  static configuration() {
    const accent = { main: "#8a3324" };
    return {
      id: "viewer",
      language: document.documentElement.lang,
      theme: {
        palette: {
          primary: accent,
          secondary: accent,
          search: {
            default: { fillStyle: "#ffd400", globalAlpha: 0.35 },
            hovered: { fillStyle: "#ff9d00", globalAlpha: 0.45 },
            selected: { fillStyle: "#ff9d00", globalAlpha: 0.45 },
          },
        },
        typography: { fontFamily: "system-ui, sans-serif" },
      },
      window: {
        allowClose: false,
        allowFullscreen: true,
        allowMaximize: false,
        forceDrawAnnotations: true, // Otherwise hits show only while its own search panel is open.
        hideWindowTitle: true,
        switchCanvasOnSearch: false,
        panels: { info: true, canvas: true, attribution: false, annotations: false, search: false, layers: false },
        views: [{ key: "single" }, { key: "book" }, { key: "scroll", behaviors: ["continuous"] }, { key: "gallery" }],
      },
      thumbnailNavigation: { height: 110, width: 84 },
      workspace: { type: "single", allowNewWindows: false, draggingEnabled: false },
      workspaceControlPanel: { enabled: false },
      // WebGL refuses pictures from a folder, and from hosts that send no CORS headers.
      osdConfig: { drawer: "canvas", preserveViewport: false, preserveImageSizeOnResize: false },
    };
  }

  /** @param {string} action One of Mirador's. @param {unknown[]} values */
  act(action, ...values) {
    this.store.dispatch(globals.Mirador[action](...values));
  }

  listen() {
    window.addEventListener("hashchange", () => this.followLink(location.hash));
    element("#contents")?.addEventListener("click", (event) => {
      const link = /** @type {HTMLElement} */ (event.target).closest("a");
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.followLink(link.hash);
    });
    for (const button of document.querySelectorAll("#views button")) {
      button.addEventListener("click", () => this.act("setWindowViewType", windowId, button.getAttribute("value")));
    }
    element("#search")?.addEventListener("submit", (event) => {
      event.preventDefault();
      this.search(/** @type {HTMLInputElement} */ (element("#query")).value, true);
    });
  }

  /** @param {string} hash */
  followLink(hash) {
    const canvas = this.canvases.get(new URLSearchParams(hash.slice(1)).get("page") ?? "");
    if (canvas) this.turnTo(canvas);
  }

  /** @param {Canvas} canvas */
  turnTo(canvas) {
    if (this.store.getState().windows[windowId].view === "gallery") this.act("setWindowViewType", windowId, "single");
    if (!this.store.getState().windows[windowId].visibleCanvases?.includes(canvas.id)) {
      this.act("setCanvas", windowId, canvas.id);
    }
    element("#viewer").scrollIntoView({ block: "nearest" });
  }

  /** Mirador 4.0 keeps the last page's frame, which cuts off a larger page, or the second of two. */
  fit() {
    const viewport = globals.Mirador.OSDReferences.get(windowId)?.current?.viewport;
    if (!viewport) return;
    const [x, y, width, height] = globals.Mirador.getCurrentCanvasWorld(this.store.getState(), { windowId }).worldBounds();
    viewport.fitBounds(Object.assign(viewport.getBounds().clone(), { x, y, width, height }), true);
  }

  /** Keeps the address, the links and the buttons in step with what the viewer shows. */
  showState() {
    const { canvasId, view, visibleCanvases } = this.store.getState().windows[windowId] ?? {};
    const number = canvasId?.replace(/.*\//, "");
    const canvas = this.canvases.get(number);
    if (!canvas) return;
    // Mirador 4.0 does not load the facing page when the view changes.
    if (view !== this.shownView) Promise.resolve().then(() => this.act("setCanvas", windowId, canvas.id));
    this.shownView = view;
    if (String(visibleCanvases) !== this.shownCanvases) window.requestAnimationFrame(() => this.fit());
    this.shownCanvases = String(visibleCanvases);
    const hash = `#${new URLSearchParams({ page: number, ...(this.query && { q: this.query }) })}`;
    if (hash !== this.shownHash) history.replaceState(null, "", hash);
    this.shownHash = hash;
    element("#here").setAttribute("href", new URL(location.pathname + hash, location.href).href);
    element("#download a").setAttribute("href", canvas.items[0].items[0].body.id);
    element("#download").hidden = false;
    element("#viewer main")?.setAttribute("role", "group"); // A screen reader expects one main part.
    for (const button of document.querySelectorAll("#views button")) {
      button.setAttribute("aria-pressed", String(button.getAttribute("value") === (view ?? "single")));
    }
    const entry = document.querySelector(`#contents a[href="#page=${CSS.escape(number)}"]`);
    element("#contents [aria-current]")?.removeAttribute("aria-current");
    entry?.setAttribute("aria-current", "page");
  }

  /** @param {string} query @param {boolean} turnsToFirst */
  async search(query, turnsToFirst) {
    const status = element("#found");
    /** @type {HTMLInputElement} */ (element("#query")).value = this.query = query.trim();
    this.pages ??= loadScript(element("main").dataset.words).then(() => received.words.map(searchable));
    const pages = await this.pages.catch(() => (this.pages = undefined));
    if (!pages) {
      status.textContent = status.dataset.failed ?? "";
      return;
    }
    const phrase = fold(this.query);
    const hits = phrase ? pages.flatMap((page) => hitsIn(page, phrase)) : [];
    const message = hits.length ? status.dataset.count?.replace("#", String(hits.length)) : status.dataset.none;
    status.textContent = phrase ? message ?? "" : "";

    const shown = hits.slice(0, mostHitsShown);
    const resources = shown.flatMap((hit, index) => this.annotationsOf(hit, index));
    this.act("receiveSearch", windowId, "hits", "hits", { "@id": "hits", "@type": "sc:AnnotationList", resources });
    const entries = shown.map((hit, index) => this.entryOf(hit, index));
    element("#hits").replaceChildren(...entries);
    if (turnsToFirst) entries[0]?.querySelector("button")?.click();
  }

  /** @param {Hit} hit */
  canvasOf(hit) {
    return /** @type {Canvas} */ (this.canvases.get(String(hit.page.number)));
  }

  /** @param {Hit} hit @param {number} index */
  annotationsOf(hit, index) {
    const canvas = this.canvasOf(hit);
    const scale = (canvas.width ?? hit.page.width) / hit.page.width;
    return hit.words.map(([, ...box], place) => ({
      "@id": `hit-${index}-${place}`,
      "@type": "oa:Annotation",
      motivation: "sc:painting",
      resource: { "@type": "cnt:ContentAsText", chars: "" },
      on: `${canvas.id}#xywh=${box.map((side) => Math.round(side * scale)).join(",")}`,
    }));
  }

  /** @param {Hit} hit @param {number} index */
  entryOf(hit, index) {
    const make = (/** @type {string} */ tag, /** @type {(string | Node)[]} */ ...content) => {
      const made = document.createElement(tag);
      made.append(...content);
      return made;
    };
    const match = make("mark", hit.words.map((word) => word[0]).join(" "));
    const snippet = Object.assign(make("span", `${hit.before} `, match, ` ${hit.after}`), { dir: "auto" });
    const button = make("button", make("b", this.canvasOf(hit).label.none[0]), " ", snippet);
    button.addEventListener("click", () => {
      element("#hits [aria-current]")?.removeAttribute("aria-current");
      button.setAttribute("aria-current", "true");
      this.turnTo(this.canvasOf(hit));
      this.act("selectAnnotation", windowId, `hit-${index}-0`);
    });
    return make("li", button);
  }
}

async function start() {
  await refreshPage();
  document.body.classList.toggle("embedded", new URLSearchParams(location.search).has("embed"));
  const { book, viewer } = element("main").dataset;
  try {
    await Promise.all([loadScript(book), loadScript(viewer)]);
    globals.reader = new Reader(received.book);
  } catch (error) {
    element("#viewer").textContent = element("#viewer").dataset.failed ?? "";
    throw error;
  }
}

start();
