// Visits an item's page under Chromium with nothing but its link, does what a reader would, and
// prints as JSON what it saw.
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

/** @param {Page} page @param {{chapter?: string, word?: string, twoPages?: boolean, turns?: boolean, plays?: boolean}} wishes */
async function read(page, wishes) {
  if (wishes.plays) return { plays: await plays(page) };
  const report = { first: await settledView(page) };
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
const browser = await chromium.launch({ executablePath, args: ["--autoplay-policy=no-user-gesture-required"] });
try {
  const page = await browser.newPage({ viewport: { width: wishes.width ?? 1280, height: 800 } });
  const hosts = new Set();
  const faults = [];
  page.on("request", (request) => request.url().startsWith("http") && hosts.add(new URL(request.url()).host));
  page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
  // As a cache that still holds an earlier page would.
  if (wishes.cached) await page.route(link, (route) => route.fulfill({ contentType: "text/html", body: wishes.cached }));
  await page.goto(link);
  const report = await read(page, wishes);
  if (wishes.screenshot) await page.screenshot({ path: wishes.screenshot, fullPage: true });
  console.log(JSON.stringify({
    ...report,
    title: await page.getByRole("heading", { level: 1 }).first().textContent(),
    text: await page.locator(".about").textContent(),
    overflows: await page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth),
    hosts: [...hosts].sort(),
    faults,
  }));
} finally {
  await browser.close();
}
