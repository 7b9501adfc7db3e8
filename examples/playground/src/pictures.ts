import { byId } from './dom.js';
import type { Rendering } from './studio/render.js';
import type { Subject } from './studio/studio.js';
import { showError, studio } from './tasks.js';

const MOST_PIXEL_RATIO = 2;
const RESIZE_MILLISECONDS = 150;
const FONT_SIZE = 12;

function paint(canvas: HTMLCanvasElement, { image, captions }: Rendering, fontSize: number): void {
  Object.assign(canvas, { width: image.width, height: image.height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.putImageData(image, 0, 0);
  // A second coat, since lines thinner than a pixel look pale.
  context.drawImage(canvas, 0, 0);
  const { color, backgroundColor, fontFamily } = getComputedStyle(canvas.closest('main') ?? canvas);
  Object.assign(context, {
    font: `${fontSize}px ${fontFamily}`,
    textAlign: 'center',
    textBaseline: 'middle',
    fillStyle: color,
    strokeStyle: backgroundColor,
    lineWidth: fontSize / 4,
    lineJoin: 'round',
  });
  for (const { text, left, top, width, height } of captions) {
    context.strokeText(text, left + width / 2, top + height / 2);
    context.fillText(text, left + width / 2, top + height / 2);
  }
}

/** A canvas that shows one of the studio's results, drawn for its size on the screen. */
class Picture {
  private readonly canvas: HTMLCanvasElement;
  private subject: Subject | undefined;
  private isStale = false;
  private drawing: Promise<void> | undefined;

  constructor(id: string) {
    this.canvas = byId<HTMLCanvasElement>(id);
    let timer: ReturnType<typeof setTimeout> | undefined;
    new ResizeObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(() => this.show(this.subject).catch(showError), RESIZE_MILLISECONDS);
    }).observe(this.canvas);
  }

  /** Requests can come faster than pictures are drawn, so those in between are skipped. */
  show(subject: Subject | undefined): Promise<void> {
    this.subject = subject;
    this.isStale = true;
    this.drawing ??= this.catchUp().finally(() => {
      this.drawing = undefined;
    });
    return this.drawing;
  }

  erase(): void {
    this.subject = undefined;
    this.canvas.width = 0;
  }

  private async catchUp(): Promise<void> {
    const { canvas } = this;
    while (this.isStale && this.subject !== undefined && canvas.clientWidth > 0) {
      this.isStale = false;
      const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
      const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
        Math.round(side * ratio),
      );
      const rendering = await studio.draw(this.subject, { width, height }, FONT_SIZE * ratio);
      if (rendering && this.subject !== undefined) paint(canvas, rendering, FONT_SIZE * ratio);
    }
  }
}

export const picture = new Picture('picture');
export const publishedPicture = new Picture('published');
