// Has a release of OpenSeadragon work out, under Chromium, every tile of each info.json in the list
// on standard input. Prints for each its levels, the finest first, and for each of their tiles the
// address and the part of the image that it is drawn on.
//
//   node tiles.mjs CHROMIUM PACKAGE < INFOS

/* global OpenSeadragon, console, process */

import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { chromium } from "playwright-core";

function tilesOfAll(json) {
  const levelsOf = (info) => {
    const source = new OpenSeadragon.IIIFTileSource(OpenSeadragon.IIIFTileSource.prototype.configure(info, ""));
    const levels = [];
    for (let level = source.maxLevel; level >= source.minLevel; level--) {
      // As it does for a view of the whole image.
      const last = source.getTileAtPoint(level, new OpenSeadragon.Point(1, 1 / source.aspectRatio));
      const tiles = [];
      for (let y = 0; y <= last.y; y++) {
        for (let x = 0; x <= last.x; x++) {
          const bounds = source.getTileBounds(level, x, y).times(source.width);
          tiles.push([source.getTileUrl(level, x, y), ...[bounds.x, bounds.y, bounds.width, bounds.height].map(Math.round)]);
        }
      }
      levels.push(tiles);
    }
    return levels;
  };
  return JSON.stringify({ images: JSON.parse(json).infos.map(levelsOf) });
}

const [executablePath, release] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve(release) });
  console.log(await page.evaluate(tilesOfAll, await text(process.stdin)));
} finally {
  await browser.close();
}
