import { encode } from 'fast-png';
import { rasterize } from './raster.js';
import type { Drawing, Frame } from './scene.js';

const WHITE = 255;

/** A PNG file of the drawing on white, without labels. */
export function drawPng(drawing: Drawing, frame: Frame): Uint8Array {
  const { width, height, data: layer } = rasterize(drawing, frame);
  const data = new Uint8ClampedArray(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const opacity = layer[4 * pixel + 3] / 255;
    for (let channel = 0; channel < 3; channel++) {
      data[3 * pixel + channel] = WHITE + opacity * (layer[4 * pixel + channel] - WHITE);
    }
  }
  return encode({ width, height, data, channels: 3 }, { zlib: { level: 6 } });
}
