// Compares and saves pictures, each of which is four bytes for a pixel: red, green, blue and alpha.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';

const COLOR_CHANNELS = [0, 1, 2];
const COLOR_TOLERANCE = 10;
const GAP = 8;

/** Counts the pixels of `picture` whose colour lies outside all that `other` shows within one pixel of the spot. */
function countStrayPixels(picture, other, [width, height]) {
  function isStray(x, y, channel) {
    const value = picture[(y * width + x) * 4 + channel];
    if (Math.abs(value - other[(y * width + x) * 4 + channel]) <= COLOR_TOLERANCE) return false;
    const around = [];
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        around.push(other[(row * width + column) * 4 + channel]);
      }
    }
    return value < Math.min(...around) - COLOR_TOLERANCE || value > Math.max(...around) + COLOR_TOLERANCE;
  }

  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (COLOR_CHANNELS.some((channel) => isStray(x, y, channel))) count++;
  }
  return count;
}

/** Counts the pixels whose colour differs from that of the next pixel to the right or below. */
function countEdgePixels(picture, width) {
  const differ = (a, b) =>
    COLOR_CHANNELS.some((channel) => Math.abs(picture[a + channel] - picture[b + channel]) > COLOR_TOLERANCE);
  let count = 0;
  for (let at = 0; at < picture.length; at += 4) if (differ(at, at + 4) || differ(at, at + width * 4)) count++;
  return count;
}

/** The two sides smooth edges differently, so a picture with more edges may have more stray pixels. */
export function pictureDifference(native, ours, size) {
  const count = Math.max(countStrayPixels(native, ours, size), countStrayPixels(ours, native, size));
  const allowed = Math.round(6 + countEdgePixels(native, size[0]) / 10);
  return count > allowed ? `${count} pixels differ, ${allowed} may` : undefined;
}

/** Writes the snapshots of a case side by side into one PNG, which is named after the group. */
export function savePictures(folder, { group, size: [width, height] }, snapshots) {
  const png = new PNG({ width: (width + GAP) * snapshots.length, height });
  for (const [index, { pixels }] of snapshots.entries()) {
    PNG.bitblt({ width, height, data: pixels }, png, 0, 0, width, height, index * (width + GAP), 0);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${group.name.replace(/\W+/g, '_')}.png`), PNG.sync.write(png));
}
