// Opens PREFIX.report.html in Chromium and holds it against PREFIX.summary.json.
// A page of explore is given by its whole name, and has no summary.
// Usage: report.mjs PREFIX...   With SCREENSHOTS=1 it also writes PREFIX.png and PREFIX.pdf.
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { withPage } from '../../browser.mjs';

const column = (page, index) =>
  page.$$eval(`#region-table tbody tr:not([hidden]) > :nth-child(${index})`, (cells) =>
    cells.map((cell) => Number(cell.dataset.value)),
  );

async function checkRegionTable(page) {
  const headings = await page.locator('#region-table th').allTextContents();
  const difference = headings.indexOf('Difference') + 1;
  const values = (await column(page, difference)).sort((a, b) => a - b);
  await page.click(`#region-table th:nth-child(${difference}) .sort`);
  assert.deepEqual(await column(page, difference), values);
  await page.click(`#region-table th:nth-child(${difference}) .sort`);
  assert.deepEqual(await column(page, difference), values.reverse());
  await page.click('#region-table th:first-child .sort');
  const place = await page.locator('#region-table .place span').first().textContent();
  await page.fill('.search input', place.replaceAll(',', '').toUpperCase());
  assert.deepEqual(await column(page, 1), [1]);
  await page.fill('.search input', '');
  assert.equal((await column(page, 1)).length, values.length);
}

async function checkAgainst(page, summary) {
  const totals = await page.$$eval('.card .big', (cards) => cards.map((card) => card.firstChild.textContent.trim()));
  assert.deepEqual(totals, [summary.regions.called, summary.sites.called].map((n) => n.toLocaleString('en')));
  const names = await page.$$eval('#sample-table td:first-child', (cells) =>
    cells.map((cell) => cell.firstChild.textContent.trim()),
  );
  for (const { name } of summary.samples) {
    assert.ok(name.length > 120 || names.includes(name), `${name} is not shown as text`);
  }
}

for (const prefix of process.argv.slice(2)) {
  const file = prefix.endsWith('.html') ? prefix : `${prefix}.report.html`;
  const url = pathToFileURL(file).href;
  assert.ok(statSync(file).size < 5e6, `${file} is over 5 MB`);
  await withPage(url, async (page, { problems, requests }) => {
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: `${prefix}.png`, fullPage: true });
      await page.pdf({ path: `${prefix}.pdf`, format: 'A4' });
    }
    if (file !== prefix) {
      await checkAgainst(page, JSON.parse(readFileSync(`${prefix}.summary.json`, 'utf8')));
    }
    assert.equal(await page.locator('script').count(), 1);
    assert.equal(await page.locator('img, iframe, object').count(), 0);
    assert.doesNotMatch(await page.locator('main').innerText(), /NaN|Infinity|null/);
    if (await page.locator('#region-table').count()) {
      await checkRegionTable(page);
    }
    for (const [media, width] of [['screen', 1200], ['screen', 400], ['print', 690]]) {
      await page.emulateMedia({ media });
      await page.setViewportSize({ width, height: 900 });
      const needed = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.ok(needed <= width, `${file} needs ${needed} px of ${width} in ${media}`);
    }
    assert.deepEqual(problems, []);
    assert.deepEqual(requests.filter((request) => request !== url), []);
  });
  console.log(`${file}: ${statSync(file).size} bytes, no console error, no request`);
}
