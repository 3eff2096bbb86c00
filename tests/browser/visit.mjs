// Visits an item's page under Chromium with nothing but its link, does what a reader would, and
// prints as JSON what it saw. With a "profile" folder, the browser keeps its cache for the next visit.
//
//   node visit.mjs CHROMIUM LINK '{"chapter": "…", "word": "…", "width": 1280, "cached": "…"}'

/* global URL, console, document, process, window */

import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const picture = ".openseadragon-canvas canvas";

/** The viewer's picture, once it shows something and has stopped changing. @param {Page} page */
async function settledView(page) {
  const view = page.locator(picture).first();
  let before = "";
  for (let still = 0; still < 3; ) {
    await page.waitForTimeout(250);
    await page.waitForLoadState("networkidle");
    const now = (await view.screenshot()).toString("base64");
    const isBlank = await view.evaluate((canvas) => {
      try {
        return canvas.getContext("2d").getImageData(canvas.width / 2 - 9, canvas.height / 2, 1, 1).data[3] === 0;
      } catch {
        return false; // Only a picture from another origin forbids reading.
      }
    });
    still = now === before && !isBlank ? still + 1 : 0;
    before = now;
  }
  return { png: before, hash: new URL(page.url()).hash };
}

/** Whether the page's sound or video plays to its end. @param {Page} page */
async function plays(page) {
  return page.locator("audio, video").evaluate(async (media) => {
    await media.play();
    await new Promise((resolve) => media.addEventListener("ended", resolve));
    return media.currentTime > 0;
  });
}

/** The viewer's own pixels, with one for each of the image's, from each of these corners on. */
async function closeViews(page, corners) {
  const views = [];
  for (const corner of corners) {
    await page.evaluate(([x, y]) => {
      const { viewport, world, drawer } = window.Mirador.OSDReferences.get("book").current;
      // Otherwise each tile is stretched by a pixel, to hide seams.
      drawer.minimumOverlapRequired = () => false;
      const { x: width, y: height } = viewport.getContainerSize();
      const image = world.getItemAt(0);
      const size = image.getContentSize();
      window.corner = [Math.min(x, size.x - width), Math.min(y, size.y - height)];
      viewport.fitBounds(image.imageToViewportRectangle(...window.corner, width, height), true);
    }, corner);
    await settledView(page);
    await page.waitForFunction(() => window.Mirador.OSDReferences.get("book").current.world.getItemAt(0).getFullyLoaded());
    views.push(await page.locator(picture).first().evaluate((canvas) => (
      { corner: window.corner, png: canvas.toDataURL().split(",")[1] })));
  }
  return views;
}

/** For a page without a viewer. @param {Page} page */
async function coversOn(page) {
  await page.getByRole("heading", { level: 1 }).waitFor();
  await page.locator("html:not(.unchecked)").waitFor();
  const covers = [];
  for (const cover of await page.locator("img").all()) {
    await cover.evaluate((image) => image.decode());
    covers.push({ png: (await cover.screenshot()).toString("base64") });
  }
  await page.waitForLoadState("networkidle");
  return covers;
}

/** Runs in the page, and notes each picture that is on show in any frame. */
function watchPictures() {
  window.everShown = new Set();
  const look = () => {
    for (const image of document.images) {
      if (image.checkVisibility({ visibilityProperty: true })) window.everShown.add(image.src);
    }
    window.requestAnimationFrame(look);
  };
  look();
}

/** @param {Page} page @param {{chapter?: string, word?: string, twoPages?: boolean, turns?: boolean, plays?: boolean, hasNoViewer?: boolean, zoomsTo?: number[][]}} wishes */
async function read(page, wishes) {
  if (wishes.plays) return { plays: await plays(page) };
  if (wishes.hasNoViewer) return { covers: await coversOn(page) };
  const report = { first: await settledView(page) };
  if (wishes.zoomsTo) report.closeViews = await closeViews(page, wishes.zoomsTo);
  if (wishes.chapter) {
    await page.getByRole("navigation", { name: "Contents" }).getByRole("link", { name: wishes.chapter }).click();
    report.chapter = await settledView(page);
  }
  if (wishes.word) {
    await page.getByRole("searchbox").fill(wishes.word);
    await page.keyboard.press("Enter");
    await page.locator("#found:not(:empty)").waitFor();
    report.hits = await page.locator("#hits mark").allTextContents();
    report.hit = await settledView(page);
    await page.getByRole("searchbox").fill("");
    await page.keyboard.press("Enter");
    report.cleared = await settledView(page);
  }
  if (wishes.twoPages) {
    await page.getByRole("button", { name: "Two pages" }).click();
    report.twoPages = await settledView(page);
  }
  if (wishes.turns) {
    await page.getByRole("button", { name: "Next item" }).click();
    report.turned = await settledView(page);
  }
  return report;
}

const [executablePath, link, wishesAsJson] = process.argv.slice(2);
const wishes = JSON.parse(wishesAsJson ?? "{}");
const options = { executablePath, args: ["--autoplay-policy=no-user-gesture-required"] };
const viewport = { width: wishes.width ?? 1280, height: 800 };
const browser = await (wishes.profile ? chromium.launchPersistentContext(wishes.profile, { ...options, viewport }) : chromium.launch(options));
try {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(watchPictures);
  const requests = [];
  const hosts = new Set();
  const faults = [];
  page.on("request", (request) => request.url().startsWith("http") && hosts.add(new URL(request.url()).host));
  page.on("request", (request) => requests.push(request.url()));
  page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
  // As a cache that still holds an earlier page would.
  if (wishes.cached) await page.route(link, (route) => route.fulfill({ contentType: "text/html", body: wishes.cached }));
  const arrival = await page.goto(link);
  const received = wishes.profile && await arrival.text();
  const report = await read(page, wishes);
  if (wishes.screenshot) await page.screenshot({ path: wishes.screenshot, fullPage: true });
  console.log(JSON.stringify({
    ...report,
    title: await page.getByRole("heading", { level: 1 }).first().textContent(),
    text: (await page.locator(".about").allTextContents()).join(),
    received,
    everShown: await page.evaluate(() => [...window.everShown]),
    requests,
    overflows: await page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth),
    hosts: [...hosts].sort(),
    faults,
  }));
} finally {
  await browser.close();
}
