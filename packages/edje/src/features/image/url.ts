import type { Asset, Image } from '@elementary-dom/model';
import { plainImage } from '@elementary-dom/model/formats';
import { waitFor } from '../../dom/loading.ts';
import { retryLater } from '../../dom/retry.ts';
import { isVector, warnOfImage } from './decode.ts';

/** Each element keeps its picture in the browser's cache, so that a change of state shows it at once. */
const loaded = new WeakMap<Image, { element: HTMLImageElement; users: Set<() => void>; isReady?: boolean }>();
const blobOwners = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

function urlOf(image: Image, { url, bytes, type }: Asset): string {
  if (url) return url;
  // A blob URL of an SVG would be a page of this origin.
  if (isVector(image))
    return `data:${type};base64,${btoa(Array.from(bytes!, (byte) => String.fromCharCode(byte)).join(''))}`;
  const made = URL.createObjectURL(new Blob([plainImage(bytes!) as Uint8Array<ArrayBuffer>], { type }));
  blobOwners.register(image, made);
  return made;
}

/**
 * Gives a URL by which a style sheet can show an image. Until that has loaded there is none, and `askAgain` is called
 * when there is: WebKit never retries an image that has failed in a sheet, and does not say when one has come.
 */
export function imageUrl(image: Image, askAgain: () => void): string | undefined {
  const report = ({ message }: Error): void => warnOfImage(image, message);
  try {
    if (!image.asset) throw new Error(image.missing);
    if (!loaded.has(image)) {
      const element = Object.assign(new window.Image(), { src: urlOf(image, image.asset) });
      const users = new Set<() => void>();
      const fail = (error: Error): void => {
        report(error);
        if (image.asset!.url)
          retryLater(
            image,
            () => loaded.delete(image),
            () => users.forEach((user) => user()),
          );
      };
      const show = (): void => {
        loaded.set(image, { element, users, isReady: true });
        for (const user of users) user();
        users.clear();
      };
      loaded.set(image, { element, users });
      waitFor(element.decode().then(show, fail));
    }
    const { element, users, isReady } = loaded.get(image)!;
    if (!isReady) users.add(askAgain);
    return isReady ? element.src : undefined;
  } catch (error) {
    report(error as Error);
    return undefined;
  }
}
