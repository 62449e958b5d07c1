// Shows each widget on native Elementary and on our build, and keeps the score.
import { basename } from 'node:path';
import { PNG } from 'pngjs';
import { groupsOf } from '../native.js';
import { pictureDifference, savePictures } from '../pictures.js';
import { nativeSnapshots } from './native.js';
import { WINDOW } from './player.js';
import { casesFor } from './variants.js';

/** A picture has this much room around the widget, for its shadow. */
const MARGIN = 10;

/** Each of these gives the difference in words, or nothing. */
const JUDGES = {
  group: (_, native, ours) =>
    !native.groups.some(({ name }) => name === ours.group) && `native ${native.groups[0]?.name}, ours ${ours.group}`,
  size: ({ free }, native, ours) =>
    (free === 'width' ? [1] : [0, 1]).some((axis) => Math.abs(native.minSize[axis] - ours.minSize[axis]) > 1) &&
    `native ${native.minSize.join('x')}, ours ${ours.minSize.join('x')}`,
  picture: (_, native, ours) => pictureDifference(native.pixels, ours.pixels, native.pictureSize),
};

const APPLIES = {
  group: ({ hasGroup = true }) => hasGroup,
  size: ({ popsUp, free }) => !popsUp && free !== 'both',
  picture: () => true,
};

/** Cuts native's picture of the window down to the widget. */
function cropped(snapshot, { popsUp }) {
  const [width, height] = Object.values(WINDOW).map((whole, axis) =>
    popsUp ? whole : Math.min(whole, snapshot.size[axis] + 2 * MARGIN),
  );
  const picture = new PNG({ width, height });
  PNG.bitblt({ ...WINDOW, data: snapshot.pixels }, picture, 0, 0, width, height, 0, 0);
  return { ...snapshot, pixels: picture.data, pictureSize: [width, height] };
}

export class WidgetComparison {
  #options;
  #scratch;
  #player;
  #differences = 0;
  scores = Object.keys(JUDGES).map((suite) => ({ suite, matched: 0, compared: 0, unsteady: 0 }));

  /** Without a `player`, native's snapshots are printed and nothing is compared. */
  constructor(options, scratch, player) {
    this.#options = options;
    this.#scratch = scratch;
    this.#player = player;
  }

  async addFile(file) {
    if (!file.endsWith('.edj')) throw new Error(`The suite "widgets" takes a native .edj, not "${basename(file)}".`);
    const cases = casesFor(groupsOf(file).map(({ name }) => name))
      .filter(({ name }) => this.#options.group.test(name))
      .filter((_, index) => index % this.#options.every === 0);
    await this.#player?.load(file);
    for (const [index, snapshot] of nativeSnapshots(file, cases, this.#scratch).entries()) {
      await this.#compare(cases[index], cropped(snapshot, cases[index]));
    }
  }

  async #compare(testCase, native) {
    const { size, pictureSize, minSize, groups } = native;
    const ours = await this.#player?.play({ testCase, size, pictureSize });
    if (!ours) console.log(JSON.stringify({ name: testCase.name, minSize, size, groups }));
    let differs = false;
    for (const score of this.scores) {
      if (!APPLIES[score.suite](testCase)) continue;
      score.compared++;
      const found = ours && JUDGES[score.suite](testCase, native, ours);
      differs ||= found;
      if (!found) score.matched++;
      else if (this.#differences++ < this.#options.show) console.log(`${score.suite} "${testCase.name}": ${found}`);
    }
    if (this.#options.pictures && (differs || !ours)) {
      savePictures(this.#options.pictures, { group: testCase, size: pictureSize }, ours ? [native, ours] : [native]);
    }
  }
}
