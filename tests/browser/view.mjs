// Opens an image in OpenSeadragon under Chromium, first whole and then at full resolution, and
// prints as JSON what the tiles did and what it shows.
//
//   node view.mjs CHROMIUM EMPTY_PAGE_URL INFO_JSON_URL

/* global OpenSeadragon, console, document, process, setTimeout */

import { createRequire } from "node:module";
import { chromium } from "playwright-core";

async function view(infoUrl) {
  document.body.innerHTML = '<div id="view" style="width: 800px; height: 600px"></div>';
  const viewer = OpenSeadragon({
    id: "view", tileSources: infoUrl, crossOriginPolicy: "Anonymous", drawer: "canvas",
    showNavigationControl: false, animationTime: 0,
  });
  const report = { loaded: 0, failed: [] };
  viewer.addHandler("tile-loaded", () => report.loaded++);
  viewer.addHandler("tile-load-failed", (event) => report.failed.push(event.tile.getUrl()));
  await new Promise((resolve, reject) => {
    viewer.addHandler("open", resolve);
    viewer.addHandler("open-failed", (event) => reject(new Error(event.message)));
  });

  const image = viewer.world.getItemAt(0);
  const picture = async () => {
    do {
      await new Promise((resolve) => setTimeout(resolve, 300));
    } while (!image.getFullyLoaded() && report.failed.length === 0);
    return viewer.drawer.canvas.toDataURL().split(",")[1];
  };
  report.whole = await picture();
  const size = image.getContentSize();
  viewer.viewport.fitBounds(image.imageToViewportRectangle(size.x - 800, size.y - 600, 800, 600), true);
  report.corner = await picture();
  return report;
}

const [executablePath, pageUrl, infoUrl] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage();
  await page.goto(pageUrl);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("openseadragon") });
  console.log(JSON.stringify(await page.evaluate(view, infoUrl)));
} finally {
  await browser.close();
}
