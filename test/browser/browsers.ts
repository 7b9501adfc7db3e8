import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The path in the environment variable, or else the first of the commands that is on PATH. */
function findBrowser(variable: string, commands: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = process.env[variable] ?? paths.find((candidate) => existsSync(candidate));
  if (!path) console.warn(`Skipping tests in ${commands[0]}: not on PATH, and no ${variable}.`);
  return path;
}

export const chromiumPath = findBrowser('FIEDLER_CHROMIUM', [
  'chromium',
  'chromium-browser',
  'google-chrome',
]);
export const firefoxPath = findBrowser('FIEDLER_FIREFOX', ['firefox-esr', 'firefox']);

export function launchChromium() {
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic'] });
}

/** Opens a page, and returns the function that closes its browser. */
export async function openInChromium(url: string) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url);
  return () => browser.close();
}

/** These keep Firefox on the test's server, away from its own services. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.normandy.enabled': false,
  'app.update.enabled': false,
};

/** Playwright drives only its own build of Firefox, so this one is started with the address. */
export async function openInFirefox(url: string) {
  const profile = mkdtempSync(join(tmpdir(), 'fiedler-firefox-'));
  const lines = Object.entries(FIREFOX_PREFERENCES).map(([k, v]) => `user_pref("${k}", ${v});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const firefox = spawn(firefoxPath, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
    env: { ...process.env, HOME: profile },
  });
  const exit = once(firefox, 'exit');
  return async () => {
    firefox.kill();
    await exit;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  };
}
