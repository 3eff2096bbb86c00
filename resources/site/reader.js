// Runs an item's page: Mirador shows the pages, and this adds links to them, views and search.

/* global CSS, Response, URL, URLSearchParams, document, history, location, matchMedia, window */

"use strict";

/**
 * @typedef {{id: string, width?: number, label: {none: string[]}, items: any[], thumbnail?: any[]}} Canvas
 * @typedef {{manifest: {id: string, items: Canvas[], behavior?: string[]}, infos: Record<string, object>, versions?: Record<string, string>}} Book
 * @typedef {[text: string, x: number, y: number, width: number, height: number]} Word
 * @typedef {{number: number, width: number, lines: Word[][]}} PageText
 * @typedef {"none" | "space" | "either"} Joint
 * @typedef {{page: PageText, words: Word[], starts: number[], followsHyphen: boolean[], letters: string, joints: Joint[]}} SearchablePage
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

/**
 * An image's address, with the version that leads past caches if the address outlasts a change.
 * @param {string} url @param {Book} book
 */
function versioned(url, { versions }) {
  const version = versions?.[url.replace(/\/(info\.json|full\/[^/]+\/0\/default\.jpg)$/, "")];
  return version ? `${url}?v=${version}` : url;
}

/** Has the viewer take each info.json from the book, and ask for each image's version. @param {Book} book */
function serveImagesOf(book) {
  const fetchFromNetwork = window.fetch.bind(window);
  window.fetch = async (url, options) => {
    const service = String(url).replace(/\/info\.json$/, "");
    const version = book.versions?.[service];
    let info = book.infos[service];
    if (!info) {
      const answer = await fetchFromNetwork(version ? versioned(String(url), book) : url, options);
      if (!version || !answer.ok) return answer;
      info = await answer.json();
    }
    // OpenSeadragon ends each tile's address with its format.
    return new Response(JSON.stringify({ ...info, ...(version && { tileFormat: `jpg?v=${version}`, preferredFormats: [] }) }));
  };
  for (const thumbnail of book.manifest.items.flatMap((canvas) => canvas.thumbnail ?? [])) {
    const id = versioned(thumbnail.id, book);
    // Mirador makes up an address of its own for one that has a service.
    if (id !== thumbnail.id) Object.assign(thumbnail, { id, service: undefined });
  }
}

// Searching, by the same rules as Recto's own server.

const withoutSpaces = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\u30fc]/u;
const hyphen = /[-\u00ad\u00ac\u2010\u2011\u2e17\u2e40=\u05be\u058a]$/;
const optionalMarks = /(?![\u3099\u309a])(?=\p{M})[\p{sc=Zinh}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}]/gu;

/** @type {Record<string, string>} */
const respellings = {
  "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ꝛ": "r", "ς": "σ",
  "\ue42c": "a", "\ue644": "o", "\ue72b": "u", "\ue02c": "a", "\ue244": "o", "\ue32b": "u",
  "\uf502": "ch", "\ueec4": "ck", "\ueec5": "ct", "\uf4f9": "ll", "\ueba2": "si", "\ueba3": "sl",
  "\ueba6": "ss", "\ueba7": "ssi", "\ueada": "st", "\ueedc": "tz",
  "\u05da": "\u05db", "\u05dd": "\u05de", "\u05df": "\u05e0", "\u05e3": "\u05e4", "\u05e5": "\u05e6",
  "\u0640": "", "\u0671": "\u0627", "\u0649": "\u064a", "\u06cc": "\u064a", "\u06a9": "\u0643",
};

/** Every script's digits follow one another, from its zero. @param {string} digit */
function valueOfDigit(digit) {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - before - 1))) before++;
  return String(before % 10);
}

/** Without case, accents, vowel points, ligatures or punctuation. @param {string} text */
function fold(text) {
  return text.replace(/[\ufe70-\ufe7f\ufc5e-\ufc63]/g, "").normalize("NFKD").replace(optionalMarks, "")
    .toUpperCase().toLowerCase().replace(/[^ -~]/g, (letter) => respellings[letter] ?? letter)
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit).replace(/(?!\u200b)\p{Cf}/gu, "")
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ").trim().normalize("NFC");
}

/** Runs a page's letters together, and notes what came before each. @param {PageText} page */
function searchable(page) {
  /** @type {SearchablePage} */
  const result = { page, words: [], starts: [], followsHyphen: [], letters: "", joints: [] };
  let followsHyphen = false;
  let followsUnspaced = false;
  for (const line of page.lines) {
    for (const word of line) {
      const folded = fold(word[0]);
      if (!folded) continue;
      result.words.push(word);
      result.starts.push(result.letters.length);
      result.followsHyphen.push(followsHyphen);
      /** @type {Joint} */
      let joint = followsHyphen ? "either" : "space";
      followsHyphen = false;
      for (const letter of folded) {
        if (letter === " ") {
          joint = "space";
          continue;
        }
        const isUnspaced = withoutSpaces.test(letter);
        result.joints.push(isUnspaced || followsUnspaced ? "either" : joint);
        if (letter.length > 1) result.joints.push("none");
        result.letters += letter;
        joint = "none";
        followsUnspaced = isUnspaced;
      }
    }
    followsHyphen ||= hyphen.test(line.at(-1)?.[0] ?? "");
  }
  return result;
}

/** With no spaces where their script has none. @param {Word[]} words */
function runningText(words) {
  const isJoined = (/** @type {string} */ left, /** @type {string} */ right) =>
    !left || (withoutSpaces.test([...left].at(-1) ?? "") && withoutSpaces.test([...right][0] ?? ""));
  return words.reduce((text, [word]) => text + (isJoined(text, word) ? "" : " ") + word, "");
}

/** @param {SearchablePage} searched @param {string} phrase */
function hitsIn({ page, words, starts, followsHyphen, letters, joints }, phrase) {
  /** @type {Hit[]} */
  const hits = [];
  const sought = phrase.replaceAll(" ", "");
  const wanted = phrase.split(" ").flatMap((word) => word.split("").map((_, at) => (at ? "none" : "space")));
  const wordsBefore = (/** @type {number} */ offset) => starts.filter((start) => start < offset).length;
  const whole = (/** @type {number} */ from, /** @type {number} */ direction) => {
    let index = Math.max(from, 0);
    while (index > 0 && followsHyphen[index]) index += direction;
    return index;
  };
  for (let at = letters.indexOf(sought); at >= 0; at = letters.indexOf(sought, at + 1)) {
    if (!wanted.every((joint, offset) => [joint, "either"].includes(joints[at + offset]))) continue;
    const first = whole(wordsBefore(at + 1) - 1, -1);
    const end = whole(wordsBefore(at + sought.length), 1);
    const before = runningText(words.slice(whole(first - 5, -1), first));
    hits.push({ page, words: words.slice(first, end), before, after: runningText(words.slice(end, whole(end + 5, 1))) });
    at = (starts[end] ?? letters.length) - 1;
  }
  return hits;
}

class Reader {
  /** @param {Book} book */
  constructor(book) {
    const { manifest } = book;
    this.book = book;
    /** @type {Map<string, Canvas>} By the number that ends its URI. */
    this.canvases = new Map(manifest.items.map((canvas) => [canvas.id.replace(/.*\//, ""), canvas]));
    /** @type {Promise<SearchablePage[]> | undefined} */
    this.pages = undefined;
    this.query = "";
    this.shownHash = "";
    this.shownCanvases = "";
    /** @type {string | undefined} */
    this.shownView = undefined;
    /** @type {unknown} OpenSeadragon's images. */
    this.world = undefined;

    serveImagesOf(book);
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
    const { viewport, world } = globals.Mirador.OSDReferences.get(windowId)?.current ?? {};
    if (!viewport) return;
    // OpenSeadragon frames the first image that arrives by itself, which may be after this.
    if (world !== this.world) world.addHandler("add-item", () => window.requestAnimationFrame(() => this.fit()));
    this.world = world;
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
    element("#download a").setAttribute("href", versioned(canvas.items[0].items[0].body.id, this.book));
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
    const match = make("mark", runningText(hit.words));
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
  await globals.rectoFreshness;
  if (!element("main")) return; // It was withdrawn.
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
