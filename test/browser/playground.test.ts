import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../package/project.js';
import { chromiumPath, launchChromium } from './browsers.js';
import { ISOLATION, serve } from './server.js';

const VIEWS = ['Vector', 'Partition', 'Cascade', 'Compare', 'Race'];
const PATIENCE = { timeout: 200_000 };

const site = scratchFolder();
let browser: Awaited<ReturnType<typeof launchChromium>>;

/** The built page, served from a subfolder, with the ways in which tests use it. */
async function openPlayground({ headers = {}, width = 1280 } = {}) {
  const server = await serve(site, headers);
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  page.setDefaultTimeout(PATIENCE.timeout);
  onTestFinished(async () => {
    await page.close();
    server.close();
    expect(errors).toEqual([]);
  });
  const status = () => page.getByRole('status').textContent();
  const settles = (outcome = 'Done') => expect.poll(status, PATIENCE).toBe(outcome);
  await page.goto(`${server.url}playground/`);
  await settles();
  return {
    page,
    status,
    settles,
    fact: (name: string) => page.locator(`dt:visible:has-text("${name}") + dd`).textContent(),
    pixels: (id = '#picture') => page.locator(id).evaluate((canvas) => canvas.toDataURL()),
    async show(view: string) {
      await page.getByRole('radio', { name: view }).check();
      await settles();
    },
    async drop(name: string, text: string) {
      const dataTransfer = await page.evaluateHandle(
        ([name, text]) => {
          const data = new DataTransfer();
          data.items.add(new File([text], name));
          return data;
        },
        [name, text],
      );
      await page.dispatchEvent('main', 'drop', { dataTransfer });
    },
    async download(button: string) {
      const started = page.waitForEvent('download');
      await page.getByRole('button', { name: button }).click();
      return readFileSync(await (await started).path());
    },
  };
}

describe.runIf(chromiumPath)('the playground', () => {
  beforeAll(async () => {
    const root = join(ROOT, 'examples/playground');
    await build({ root, logLevel: 'error', build: { outDir: join(site, 'playground') } });
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  test('solves and draws every sample', async () => {
    const { page, settles, fact, pixels } = await openPlayground();
    await page.getByLabel('Edges').selectOption('1000');
    const names = await page.locator('#sample option').allTextContents();
    const pictures = new Set();
    for (const name of names) {
      await page.locator('#sample').selectOption(name);
      await settles();
      expect(Number(await fact('λ₂'))).toBeGreaterThan(0);
      pictures.add(await pixels());
    }
    expect(pictures.size).toBe(names.length);
  });

  test('a dropped file is solved, partitioned and downloaded, and its text stays text', async () => {
    const { page, settles, fact, show, drop, download } = await openPlayground();
    await drop('<img src=x>.csv', 'source,target\n<b>a,b\nb,c\nc,=d\nc,c\ny,z\n');
    await settles();
    expect(Number(await fact('λ₂'))).toBeCloseTo(2 - Math.SQRT2, 6);
    expect(await page.locator('#summary').textContent()).toBe(
      '<img src=x>.csv 4 vertices, 3 edges',
    );
    expect(await page.locator('#notes').textContent()).toMatch(/Loops dropped: 1.*left out.*: 2/);
    expect(`${await download('CSV')}`).toMatch(/^vertex,fiedler\n<b>a,0\.653281\d+\nb,0\.2705/);
    expect((await download('PNG')).toString('latin1', 1, 4)).toBe('PNG');

    for (const view of ['Cascade', 'Compare', 'Race']) await show(view);
    await page.getByRole('radio', { name: 'Partition' }).check();
    await page.getByLabel('Parts').fill('2');
    await page.keyboard.press('Enter');
    await settles();
    expect(await fact('cut edges')).toBe('1');
    expect(`${await download('CSV')}`).toMatch(/^vertex,part\n<b>a,(\d)\nb,\1\nc,(?!\1)/);

    await page.getByLabel('Largest component').uncheck();
    for (const view of VIEWS.toReversed()) await show(view);
    expect([await fact('λ₂'), await fact('Components')]).toEqual(['0', '2']);
  });

  test("a numbered file's vertices keep their numbers", async () => {
    const { settles, drop, download } = await openPlayground();
    await drop('edge.graph', '3 1\n\n3\n2\n');
    await settles();
    expect(`${await download('CSV')}`).toMatch(/^vertex,fiedler\n2,0\.707\d+\n3,-0\.707\d+\n$/);
  });

  test('errors appear in the page, and the option that they name is at hand', async () => {
    const { page, settles, fact, drop } = await openPlayground();
    const buffer = Buffer.from('a b 1\nb c -1\n');
    await page.locator('#file').setInputFiles({ name: 'bad.txt', mimeType: 'text/plain', buffer });
    await settles('Failed');
    expect(await page.getByRole('alert').textContent()).toMatch(/bad\.txt.*2.*-1/);
    expect(await page.getByRole('button', { name: 'CSV' }).isDisabled()).toBe(true);
    await page.getByLabel('Weights').selectOption('absolute');
    await settles();
    expect(Number(await fact('λ₂'))).toBeCloseTo(1, 6);
    await drop('good.txt', 'a b 1\nb c 1\n');
    await settles();
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('the cascade is stepped through by keyboard alone, and its residual falls', async () => {
    const { page, settles, fact, pixels } = await openPlayground();
    const tabTo = async (selector: string) => {
      for (let i = 0; i < 12 && !(await page.locator(`${selector}:focus`).count()); i++) {
        await page.keyboard.press('Tab');
      }
    };
    const state = async () => [
      Number((await fact('Vertices on level')).replace(',', '')),
      Number(await fact('Residual')),
    ];
    await tabTo('[name=view]');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await settles();
    const [[coarsest, firstResidual], firstPicture] = [await state(), await pixels()];
    await tabTo('#step');
    await page.keyboard.press('ArrowRight');
    expect((await state())[0]).toBeGreaterThan(coarsest);
    await expect.poll(async () => (await pixels()) !== firstPicture, PATIENCE).toBe(true);
    await page.keyboard.press('End');
    expect((await state())[1]).toBeLessThan(firstResidual * 1e-4);

    await page.locator('#method').selectOption('cascadic');
    await settles();
    await page.getByRole('button', { name: 'Play' }).press('Enter');
    await expect
      .poll(() => page.locator('#cascade-facts').textContent(), PATIENCE)
      .toMatch(/level 0/);
  });

  test('the published method is compared, and both backends race to the same value', async () => {
    const { page, show, pixels } = await openPlayground({ headers: ISOLATION });
    await show('Compare');
    const residuals = await page.locator('tr:has-text("Residual") td').allTextContents();
    expect(Number(residuals[0])).toBeLessThan(Number(residuals[1]) / 100);
    expect((await pixels('#published')).length).toBeGreaterThan(10_000);

    await show('Race');
    const values = await page.locator('.lane small').allTextContents();
    const [wasm, js] = values.map((text) => Number(text.split('=')[1]));
    expect(wasm / js).toBeCloseTo(1, 6);
    expect(await page.locator('#winner').textContent()).toMatch(/\d times as fast/);
  });

  test('on a million edges the page answers during a run, which can be cancelled', async () => {
    const { page, status, settles, fact, show } = await openPlayground();
    await page.getByLabel('Edges').selectOption('1000000');
    await settles();
    await page.getByRole('radio', { name: 'Race' }).check();
    await page.getByText('Timing JavaScript').waitFor();
    await page.keyboard.press('Escape');
    expect(await status()).toBe('Cancelled');
    // The page's own worker remains, and the one that was solving is gone.
    await expect.poll(() => page.workers().length, PATIENCE).toBe(1);

    await page.getByRole('button', { name: 'Run again' }).click();
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(await status()).toBe('Cancelled');
    await show('Vector');
    expect(Number(await fact('Residual'))).toBeLessThan(1.1e-4 * Number(await fact('λ₂')));
  });

  test('every view fits a phone', async () => {
    const { page, show } = await openPlayground({ width: 320 });
    for (const view of VIEWS) {
      await show(view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      expect((await page.locator('#picture').boundingBox()).width).toBeGreaterThan(100);
    }
    expect((await page.getByLabel('Positions').boundingBox()).width).toBeGreaterThan(100);
  });
});
