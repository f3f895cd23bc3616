// Reads a run's tracks with @gmod/bbi, raw and at every zoom level.
// Usage: bbi.mjs PREFIX EXPECTED.json, the output of tracks.py.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { BigBed, BigWig } from '@gmod/bbi';

const [prefix, expectedFile] = process.argv.slice(2);
const { signals, dmrs } = JSON.parse(readFileSync(expectedFile));
const WHOLE = [0, 2 ** 31 - 1];

function assertClose(found, expected, scale, what) {
  assert.ok(Math.abs(found - expected) <= 0.00075 * Math.abs(scale) + 1e-9, `${what}: ${found}, not ${expected}`);
}

/** Compares each zoom level with the [position, value] of each covered base. */
async function checkZooms(path, contig, bases) {
  // BigBed offers no zoomed query, but BigWig reads the zoom levels of either kind of file.
  const file = new BigWig({ path });
  const { zoomLevels } = await file.getHeader();
  assert.ok(zoomLevels.length > 0, path);
  for (const { reductionLevel } of zoomLevels) {
    const bins = new Map();
    for (const [at, value] of bases) {
      const bin = Math.floor(at / reductionLevel);
      (bins.get(bin) ?? bins.set(bin, []).get(bin)).push(value);
    }
    const found = await file.getFeatures(contig, ...WHOLE, { basesPerSpan: reductionLevel });
    assert.deepEqual(found.map((bin) => Math.floor(bin.start / reductionLevel)), [...bins.keys()], path);
    [...bins.values()].forEach((values, i) => {
      const least = values.reduce((a, b) => Math.min(a, b));
      const most = values.reduce((a, b) => Math.max(a, b));
      assert.ok(found[i].summary, path);
      assertClose(found[i].minScore, least, least, path);
      assertClose(found[i].maxScore, most, most, path);
      assertClose(found[i].score, values.reduce((a, b) => a + b) / values.length, Math.max(most, -least), path);
    });
  }
}

for (const [track, contigs] of Object.entries(signals)) {
  const path = `${prefix}.${track}.bw`;
  for (const [contig, sites] of Object.entries(contigs)) {
    const found = await new BigWig({ path }).getFeatures(contig, ...WHOLE);
    assert.deepEqual(found.map((site) => [site.start, site.end]), sites.map(([at]) => [at, at + 1]), path);
    sites.forEach(([, value], i) => assertClose(found[i].score, value, value, path));
    await checkZooms(path, contig, sites);
  }
}

const path = `${prefix}.dmr.bb`;
const bigBed = new BigBed({ path });
const { autoSql, fieldCount } = await bigBed.getHeader();
assert.equal(autoSql.match(/^\S+ \w+; ".*"$/gm).length, fieldCount);
for (const contig of Object.keys(signals.delta)) {
  const expected = dmrs.filter((dmr) => dmr.chrom === contig);
  const found = await bigBed.getFeatures(contig, ...WHOLE);
  assert.deepEqual(
    found.map(({ start, end, rest }) => [contig, start, end, rest].join('\t')),
    expected.map((dmr) => Object.values(dmr).join('\t')),
  );
  if (dmrs.length > 0) {
    const bases = expected.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, i) => [+start + i, 1]));
    await checkZooms(path, contig, bases);
  }
}
