import { deflateSync } from 'node:zlib';
import { completeGroup } from '@elementary-dom/model';
import { PNG } from 'pngjs';
import { writeEdj } from '../../src/formats/write-edj.ts';
import { readAll } from './files.js';

function decodeImage(type, bytes) {
  if (type !== 'image/png') return undefined;
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { size: [width, height], rgba: data };
}

export const write = (file, options) => writeEdj(file, { compress: deflateSync, decodeImage, ...options });

/** All of a theme but its pixels, and the notes of what was left out on reading it. */
export function contentsOf(file) {
  const { groups, images, ...header } = readAll(file);
  return {
    ...header,
    groups: new Map(
      Object.entries(groups).map(([name, group]) => [name, completeGroup({ ...group, unsupported: [] })]),
    ),
    images: images.map(({ name, size, asset }) => ({ name, size: asset && size })),
  };
}
