// The benchmark's one custom step. It is copied into a scratch project, beside the files that it reads.
import { readFileSync, writeFileSync } from 'node:fs';
import { When } from 'spec-run';

const read = (name) => readFileSync(name, 'utf8');

When('the benchmark does {string}', { timeout: 120_000 }, async function (id) {
  const browser = await this.browser.webdriverIO();
  const script = `${read('in-page.js')}; return JSON.stringify(JSON.parse(arguments[0]).map((args) => bench.call(...args)));`;
  writeFileSync(`result-${id}.json`, await browser.execute(script, read(`calls-${id}.json`)));
});
