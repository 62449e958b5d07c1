import {
  DEFAULT_DESCRIPTION,
  MAX_IMAGE_PIXELS,
  NONE,
  type Image,
  type ImageReference,
  type Index,
} from '@elementary-dom/model';
import type { ImageCounts } from '@elementary-dom/model/validate';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake } from '../diagnostics/report.ts';
import type { ImageDraft, ThemeDraft } from '../draft/theme.ts';
import { inspectImage } from '../files/image-format.ts';
import { asPath, type Word } from '../source/word.ts';
import type { Assets } from './assets.ts';
import { resolveImageSet } from './image-sets.ts';

const NO_IMAGE = DEFAULT_DESCRIPTION.image.normal;

const absent = ({ name }: ImageDraft, missing: string): Image => ({ name, size: [0, 0], missing });

/** A theme's images and image sets: their numbers first, and their files once it is known which are used. */
export class Pictures {
  readonly #theme: ThemeDraft;
  readonly #images: ImageDraft[];
  readonly #references = new Map<string, ImageReference>();
  readonly #used = new Set<ImageReference>();
  /** Images that are used with no declaration. Their files decide whether that is a slip or an error. */
  readonly #undeclared = new Set<ImageDraft>();

  constructor(theme: ThemeDraft) {
    const all = [...theme.images.values()];
    this.#theme = theme;
    // Native keeps vectors in a list of their own, so they go last to leave the other numbers the same.
    this.#images = [...all.filter(({ kind }) => kind !== 'vector'), ...all.filter(({ kind }) => kind === 'vector')];
    this.#images.forEach(({ name }, id) => this.#references.set(name, { id, set: false }));
    theme.imageSets.forEach(({ name, at }, id) => {
      if (!name) return theme.report.warn(at.at, 'This set has no name');
      const key = asPath(name).text;
      if (!this.#references.has(key)) this.#references.set(key, { id, set: true });
    });
  }

  get counts(): ImageCounts {
    return { images: this.#images.length, imageSets: this.#theme.imageSets.length };
  }

  named(name: Word): ImageReference {
    const file = asPath(name);
    if (!this.#references.has(file.text)) {
      const draft: ImageDraft = { name: file.text, file, kind: 'embedded' };
      this.#references.set(file.text, { id: this.#images.push(draft) - 1, set: false });
      this.#undeclared.add(draft);
    }
    const reference = this.#references.get(file.text)!;
    this.#used.add(reference);
    return reference;
  }

  /** Looks up the image that an index in `ThemeDraft.references` names. */
  at(reference: Index): ImageReference {
    return reference === NONE ? NO_IMAGE : this.named(this.#theme.references[reference]!);
  }

  /** Fills in the file's images and sets. */
  async read(assets: Assets, done: (count: number) => void): Promise<void> {
    const { model, imageSets } = this.#theme;
    for (const { id, set } of this.#used)
      if (set) for (const { image } of imageSets[id]!.entries) if (image) this.named(image);
    for (const { file, kind } of this.#images) if (kind !== 'foreign') assets.prefetch('images', file);
    for (const draft of this.#images) done(model.images.push(await this.#readImage(draft, assets)));
    model.imageSets = imageSets.map((set) => resolveImageSet(set, model.images, (name) => this.named(name).id));
  }

  async #readImage(draft: ImageDraft, assets: Assets): Promise<Image> {
    const { report } = this.#theme;
    const { name, file, kind } = draft;
    if (kind === 'foreign') {
      report.warn(file.at, `"${name}" is in another theme, so it is left out`);
      return absent(draft, 'it is in another theme');
    }
    let bytes;
    try {
      bytes = await assets.read('images', 'image', file);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.#reportMissing(draft, error);
      return absent(draft, 'its file was not found');
    }
    if (this.#undeclared.has(draft)) report.warn(file.at, `"${name}" is not listed in any "images" block`);
    const found = inspectImage(bytes);
    if (typeof found === 'string') {
      report.warn(file.at, `"${name}" is left out: it is ${found}, which browsers do not show`);
      return absent(draft, `it is ${found}`);
    }
    if (!found) {
      // edje_cc does not open an image that stays outside the theme.
      report[kind === 'outside' ? 'warn' : 'error'](
        file.at,
        `"${name}" is damaged, or is not a PNG, JPEG, WebP, AVIF, GIF, BMP or SVG image`,
      );
      return absent(draft, 'it is damaged');
    }
    report.limit(file.at, found.pixels, MAX_IMAGE_PIXELS, `pixels in the image "${name}"`);
    return { name, size: found.size, asset: { type: found.type, bytes: found.bytes } };
  }

  #reportMissing(draft: ImageDraft, { at, message, suggestion, code }: Mistake): void {
    const { report, images, imageSets } = this.#theme;
    if (this.#undeclared.has(draft) && code === 'DOES_NOT_EXIST') {
      const known = [...images.keys(), ...imageSets.map(({ name }) => name?.text ?? '')];
      report.error(at, `There is no image "${draft.name}"`, closest(draft.name, known) ?? suggestion);
    } else if (draft.kind === 'outside' || !this.#used.has(this.#references.get(draft.name)!)) {
      report.warn(at, `${message}, so it is left out`, suggestion);
    } else report.error(at, message, suggestion, code);
  }
}
