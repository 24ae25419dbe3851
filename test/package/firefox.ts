// Debian's Firefox, which Playwright cannot drive. It has WebGL only on a display, so it gets a virtual one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));

/** Of Playwright's locators, what the main job uses. */
function textbox(page, name) {
  const focus = (source) => {
    const within = (root) =>
      [...root.querySelectorAll('*')].flatMap((each) => [
        each,
        ...(each.shadowRoot ? within(each.shadowRoot) : []),
      ]);
    const labelOf = (input) => input.getAttribute('aria-label') ?? input.labels[0]?.textContent ?? '';
    const box = within(document).find(
      (each) =>
        each.matches('input[type=text], input:not([type])') && new RegExp(source, 'i').test(labelOf(each)),
    );
    box?.focus();
    box?.select();
    return box !== undefined;
  };
  return {
    fill: async (text) => {
      await page.waitForFunction(focus, {}, name.source);
      await page.keyboard.type(text);
    },
    press: (key) => page.keyboard.press(key),
  };
}

/** Skips the test where Firefox is absent, except in CI. Adds the page's errors to `problems`. */
export async function openInFirefox(address, problems, skip) {
  const [executablePath, xvfb] = [onPath('firefox-esr'), onPath('Xvfb')];
  if (!executablePath || !xvfb) {
    if (process.env.CI) throw new Error('firefox-esr and xvfb must be installed.');
    skip('firefox-esr or xvfb is absent');
  }
  const display = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void display.kill());
  const [number] = await once(display.stdout, 'data');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
    extraPrefsFirefox: { 'webgl.force-enabled': true },
    defaultViewport: { width: 840, height: 700 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(address);
  return Object.assign(page, { getByRole: (_, { name }) => textbox(page, name) });
}
