// The pages in a real browser. With SCREENSHOTS=folder it also saves both themes at desktop and phone width.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { chromium } from 'playwright-core';
import { findExecutable } from '../../src/process/which.ts';
import { runCli } from '../support/bundle.ts';
import { saveHostileHistory, MARKUP } from '../support/hostile-history.ts';
import { saveSampleHistory } from '../support/sample-history.ts';
import { scratchFolder } from '../support/scratch.ts';

let browser;
let sample;
let complaints = [];

async function writeDashboard(store, ...flags) {
  const path = join(scratchFolder(), 'dashboard.html');
  const { exitCode } = await runCli(['dashboard', '-o', path, ...flags], { env: { PATCHRACE_HOME: store } });
  expect(exitCode).toBe(0);
  return path;
}

async function open(path, options = {}) {
  const url = pathToFileURL(path).href;
  const page = await browser.newPage(options);
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url().split('#')[0] !== url && complaints.push(request.url()));
  await page.goto(url);
  return page;
}

const column = (sheet, position) => sheet.locator(`tbody tr:visible td:nth-child(${position})`).allInnerTexts();

beforeAll(async () => {
  const found = ['chromium', 'google-chrome'].map((name) => findExecutable(name, process.env));
  browser = await chromium.launch({ executablePath: found.find(Boolean) });
  sample = await writeDashboard(await saveSampleHistory(), '--title', 'Agents on this repository (scripted data)');
});

afterEach(() => {
  const made = complaints;
  complaints = [];
  expect(made).toEqual([]);
});

afterAll(() => browser?.close());

test('a column sorts by its value and not by its text, both ways', async () => {
  const board = (await open(sample)).getByRole('region', { name: 'Leaderboard' });
  await board.getByRole('button', { name: 'Mean time' }).click();
  const slowestFirst = await column(board, 1);
  expect([slowestFirst[0], slowestFirst.at(-1)]).toEqual(['scripted-costly', 'scripted-cheap']);
  await board.getByRole('button', { name: 'Mean time' }).click();
  expect((await column(board, 1))[0]).toBe('scripted-cheap');
  expect(await board.locator('[aria-sort=ascending]').innerText()).toBe('Mean time');
});

test('a filter keeps the rows that hold all its words', async () => {
  const page = await open(sample);
  await page.getByLabel('Filter: Runs').fill('RACE csv');
  expect(await column(page.getByRole('region', { name: 'Runs' }), 3)).toEqual(Array(4).fill('csv-quotes'));
  expect(await page.locator('#runs output').innerText()).toBe('4 of 25');
});

test('a run opens by keyboard to its patches side by side, and closes again', async () => {
  const page = await open(sample);
  await page.getByRole('region', { name: 'Runs' }).getByRole('link').first().focus();
  await page.keyboard.press('Enter');
  const entries = page.locator('article:visible');
  await entries.first().waitFor();
  expect(await entries.first().innerText()).toMatch(/never goes below zero[^]*Math\.max\(0, sum - discount\)/);
  const [left, right] = [await entries.nth(0).boundingBox(), await entries.nth(1).boundingBox()];
  expect(right.y).toBe(left.y);
  expect(await page.locator('#leaderboard').isVisible()).toBe(false);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('#runs').waitFor();
  expect(await entries.count()).toBe(0);
});

test("the theme follows the system's, and the switch overrules it", async () => {
  const page = await open(sample, { colorScheme: 'dark' });
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  expect(await background()).toBe('rgb(15, 18, 23)');
  await page.getByRole('button', { name: 'Light theme' }).click();
  expect(await background()).toBe('rgb(246, 247, 249)');
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 375],
  ['dark', 375],
])('in the %s theme at %i pixels the page does not scroll sideways', async (colorScheme, width) => {
  const page = await open(sample, { colorScheme, viewport: { width, height: 900 } });
  const check = async (view) => {
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, `${view}-${colorScheme}-${width}.png`), fullPage: true });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  };
  await check('dashboard');
  await page.locator('#runs a').first().click();
  await check('run');
});

test('markup in every field stays text, even with the content policy off', async () => {
  const page = await open(await writeDashboard(await saveHostileHistory(), '--title', MARKUP), { bypassCSP: true });
  await page.locator('#runs a').first().click();
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.locator('script').count()).toBe(1);
  expect(await page.title()).toBe(MARKUP);
  expect(await page.locator('h1:visible').textContent()).toContain(MARKUP);
});

test('an empty history says how to fill it', async () => {
  const page = await open(await writeDashboard(scratchFolder()));
  expect(await page.locator('main').innerText()).toContain('patchrace run and patchrace benchmark fill the history');
});
