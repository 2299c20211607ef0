// Checking every cell of a four-column table, beside one bare script call that reads the same cells in the same tab.
// Usage, after a build: node bench/browser/table.js [--runs 31]
import { flags, median, spread, verdict } from '../figures.js';
import { resultOf, SPEC_RUN } from './tools.js';

const times = await resultOf('collections', [SPEC_RUN, '--tags', '@table'], flags({ runs: 31 }).runs);
for (const [rows, { check, bare }] of Object.entries(times)) {
  console.log(
    `${rows} rows: check ${spread(check)}, bare call ${spread(bare)}, ${verdict(median(check) / median(bare), 2.5)}`,
  );
}
console.log(
  `Ten times the rows take ${(median(times[10_000].check) / median(times[1000].check)).toFixed(1)} times as long.`,
);
process.exit();
