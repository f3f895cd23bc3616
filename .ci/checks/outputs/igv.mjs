// Opens a run's session in igv.js and checks what each track holds and draws.
// Usage: igv.mjs PREFIX EXPECTED.json [SCREENSHOT.png], with the output of tracks.py.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { serve, withPage } from '../../browser.mjs';

const [prefix, expectedFile, screenshot] = process.argv.slice(2);
const { signals, dmrs, dmcs } = JSON.parse(readFileSync(expectedFile));
const folder = dirname(prefix);
const name = basename(prefix);
const contigs = Object.keys(signals.delta);

/** igv.js needs a sequence, so the session gets a made-up one that reaches past the last site of each contig. */
function writePage() {
  let fasta = '';
  let index = '';
  for (const contig of contigs) {
    const length = signals.delta[contig].at(-1)[0] + 5000;
    fasta += `>${contig}\n`;
    index += `${contig}\t${length}\t${fasta.length}\t${length}\t${length + 1}\n`;
    fasta += `${'N'.repeat(length)}\n`;
  }
  writeFileSync(join(folder, 'ref.fa'), fasta);
  writeFileSync(join(folder, 'ref.fa.fai'), index);
  const session = readFileSync(`${prefix}.igv.xml`, 'utf8').replace(/ genome="[^"]*"/, ' genome="ref.fa"');
  writeFileSync(join(folder, 'session.xml'), session);
  copyFileSync(new URL('../../node_modules/igv/dist/igv.min.js', import.meta.url), join(folder, 'igv.js'));
  writeFileSync(
    join(folder, 'igv.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
     <meta http-equiv="Content-Security-Policy" content="connect-src 'self' data: blob:">
     <div id="view"></div><script src="igv.js"></script>
     <script>const ready = igv.createBrowser(view, {loadDefaultGenomes: false, sessionURL: 'session.xml'});</script>`,
  );
}

/** Runs in the page: the features that igv.js reads from a track's file for a whole contig. */
async function features({ url, contig, basesPerPixel }) {
  const [track] = (await ready).findTracks((candidate) => candidate.config?.url === url);
  const query = { chr: contig, start: 0, end: 2 ** 28, bpPerPixel: basesPerPixel, windowFunction: 'mean' };
  const found = await track.featureSource.getFeatures(query);
  return found.map(({ start, end, value, name, color, exons }) => ({ start, end, value, name, color, exons }));
}

/** Runs in the page: whether a track's canvas has a pixel that is not grey. */
async function drawsInColour(url) {
  const [track] = (await ready).findTracks((candidate) => candidate.config?.url === url);
  const { canvas } = track.trackView.viewports[0];
  if (!canvas) {
    return false;
  }
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.some((red, i) => i % 4 === 0 && Math.abs(red - data[i + 1]) > 40);
}

async function checkCalls(page, url, calls, isNamed) {
  for (const contig of contigs) {
    const found = await page.evaluate(features, { url, contig, basesPerPixel: 1 });
    assert.deepEqual(
      found.map((call) => [call.start, call.end, call.color, call.exons]),
      calls
        .filter((call) => call.chrom === contig)
        .map((call) => [+call.start, +call.end, `rgb(${call.itemRgb})`, undefined]),
      url,
    );
    const expected = calls.filter((call) => call.chrom === contig);
    assert.ok(found.every(({ name: label }, i) => isNamed(label, expected[i])), `${url} has the wrong names`);
  }
  assert.equal(await page.evaluate(drawsInColour, url), calls.length > 0, `${url} is drawn`);
}

async function checkSignal(page, url, byContig) {
  for (const [contig, sites] of Object.entries(byContig)) {
    const raw = await page.evaluate(features, { url, contig, basesPerPixel: 1 });
    assert.deepEqual(raw.map((site) => site.start), sites.map(([at]) => at), url);
    assert.ok(sites.every(([, value], i) => Math.abs(raw[i].value - value) <= 0.00075 * Math.abs(value)), url);
    const zoomed = await page.evaluate(features, { url, contig, basesPerPixel: 20_000 });
    assert.ok(zoomed.length > 0 && zoomed.length < raw.length / 5, `${url} has a zoom level`);
    for (const { start, end, value } of zoomed) {
      const inside = raw.filter((site) => site.start >= start && site.start < end);
      assert.ok(Math.abs(value - inside.reduce((sum, site) => sum + site.value, 0) / inside.length) < 1e-4, url);
    }
  }
  // Without a DMR the session names no place to show.
  assert.ok(dmrs.length === 0 || (await page.evaluate(drawsInColour, url)), `${url} is drawn`);
}

writePage();
const server = await serve(folder);
try {
  await withPage(`${server.origin}/igv.html`, async (page, { problems }) => {
    await page.evaluate(async () => (await ready).updateViews());
    if (screenshot) {
      await page.screenshot({ path: screenshot });
    }
    await checkCalls(page, `${name}.dmr.track.bed`, dmrs, (label, { gene, adjusted_delta: delta }) =>
      label.startsWith(gene === 'NA' ? '' : `${gene}:`) && Math.abs(label.split(':').at(-1) - delta) < 0.0051,
    );
    await checkCalls(page, `${name}.dmc.bb`, dmcs, (label, call) => label === call.name);
    for (const [track, byContig] of Object.entries(signals)) {
      await checkSignal(page, `${name}.${track}.bw`, byContig);
    }
    assert.deepEqual(problems, []);
  });
} finally {
  server.stop();
}
