// Bundles the product into dist/. Type declarations are written by `npm run build`, after this.
import { build } from 'esbuild';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { compileRoles } from './compile-roles.js';
import { compileSchemas } from './compile-schemas.js';
import { noticesFor } from './notices.js';

const FOR_NODE = { platform: 'node', target: 'node20' };

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every command loads these before it can start, and would have to find two hundred files. */
const INLINED = ['@cucumber/cucumber-expressions', '@cucumber/gherkin', '@cucumber/messages', 'lossless-json', 'yaml'];

const BUNDLES = [
  {
    ...FOR_NODE,
    entryPoints: {
      cli: 'src/cli/main.ts',
      index: 'src/index.ts',
      worker: 'src/run/worker/main.ts',
      'release-session': 'src/browser/grid/release-session.ts',
      'pdf-thread': 'src/downloads/pdf/thread.ts',
      'describe-code': 'src/lsp/custom-code/child.ts',
      'cucumber-support': 'src/run/cucumber/support.ts',
    },
    outdir: 'dist',
    // Shared chunks keep one step registry for the command and for custom steps.
    splitting: true,
    format: 'esm',
    // Of a development dependency, only the code that runs is shipped.
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    // CommonJS packages ask for Node's own modules by `require`.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  },
  // One of its seventy languages.
  {
    ...FOR_NODE,
    stdin: { contents: "export { faker } from '@faker-js/faker/locale/en';", resolveDir: '.' },
    outfile: 'dist/faker.cjs',
    minify: true,
  },
  // WebdriverIO's protocol client, which as one file loads in a third of the time. It is never asked to fetch a driver.
  {
    ...FOR_NODE,
    stdin: { contents: "export { WebDriver, command } from 'webdriver';", resolveDir: '.' },
    outfile: 'dist/webdriver.cjs',
    external: ['geckodriver', 'edgedriver', 'safaridriver', '@puppeteer/browsers'],
    logLevel: 'error',
  },
  // cucumber-js is five hundred files, which would be loaded while the browser needs the processor.
  {
    ...FOR_NODE,
    stdin: {
      contents:
        "export { After, Before, defineStep, setDefaultTimeout } from '@cucumber/cucumber'; export { loadSupport, runCucumber } from '@cucumber/cucumber/api';",
      resolveDir: '.',
    },
    outfile: 'dist/cucumber.cjs',
    external: ['read-package-up'],
    minifyWhitespace: true,
    logLevel: 'error',
  },
  // Bundled with its library, whose hundred modules would take longer to load than Chromium takes to start.
  { ...FOR_NODE, entryPoints: ['src/browser/chromium/bidi-thread.ts'], outfile: 'dist/bidi-thread.cjs' },
  {
    entryPoints: {
      'in-page': 'src/in-page/runtime.ts',
      'in-page-survey': 'src/in-page/survey/entry.ts',
      'in-page-accessibility': 'src/in-page/accessibility/entry.ts',
      'in-page-clock': 'src/in-page/clock/entry.ts',
      'in-page-pictures': 'src/in-page/pictures/entry.ts',
      'in-page-repair': 'src/in-page/repair/entry.ts',
      'in-page-tracker': 'src/in-page/settle/tracker/entry.ts',
    },
    outdir: 'dist',
    minify: true,
    format: 'iife',
    target: 'es2022',
  },
];

rmSync('dist', { recursive: true, force: true });
await compileSchemas();
compileRoles();
const results = await Promise.all(BUNDLES.map((options) => build({ ...options, bundle: true, metafile: true })));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', noticesFor(results, ['node_modules/aria-query']));

// See src/run/cucumber/runner.ts.
writeFileSync('dist/empty.feature', '');

// So that `check` can tell a misspelt rule without loading the library.
const { default: axe } = await import('axe-core');
writeFileSync('dist/accessibility-rules.json', JSON.stringify(axe.getRules().map(({ ruleId }) => ruleId)));
