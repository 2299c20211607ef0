import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CAPABILITIES = [
  'database',
  'http',
  'access',
  'mail',
  'downloads',
  'staging',
  'clock',
  'pictures',
  'accessibility',
];
const BELOW_CAPABILITIES = [
  'common',
  'system',
  'values',
  'model',
  'project',
  'vocabulary',
  'check',
  'in-page',
  'browser',
  'browsing',
];

/** Each folder of src/, and the folders that it may import from. */
const mayImport = {
  common: [],
  system: ['common'],
  values: [],
  model: ['common', 'values'],
  'in-page': ['common', 'model'],
  project: ['common', 'system', 'model'],
  vocabulary: ['common', 'model'],
  check: ['common', 'values', 'model', 'project', 'vocabulary'],
  browser: ['common', 'system', 'model'],
  browsing: ['common', 'values', 'model', 'in-page', 'browser'],
  ...Object.fromEntries(CAPABILITIES.map((name) => [name, [...BELOW_CAPABILITIES, 'capabilities']])),
  database: ['common', 'system', 'values', 'model', 'project', 'vocabulary', 'check', 'capabilities'],
  http: ['common', 'values', 'model', 'capabilities'],
  // Its capability.ts lies below the capabilities, and its list.ts above them.
  capabilities: ['common', 'model', 'project', 'vocabulary', 'check', 'browsing', ...CAPABILITIES],
  workspace: ['common', 'model', 'project', 'vocabulary', 'check', 'capabilities'],
  scan: ['common', 'values', 'model', 'project', 'in-page', 'browser', 'browsing'],
  repair: ['common', 'system', 'values', 'model', 'project', 'in-page', 'browser', 'browsing'],
  report: ['common', 'model'],
};
// A run reaches a capability only through the list of them.
mayImport.run = Object.keys(mayImport).filter((folder) => !CAPABILITIES.includes(folder));
mayImport.lsp = ['common', 'values', 'model', 'project', 'vocabulary', 'check', 'capabilities', 'workspace'];

const forbid = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });

const layers = Object.entries(mayImport).map(([layer, allowed]) => {
  const others = [...Object.keys(mayImport), 'cli'].filter((other) => other !== layer && !allowed.includes(other));
  return {
    files: [`src/${layer}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: forbid(`^(\\.\\./)+(${others.join('|')})/`, `src/${layer} may import from: ${allowed.join(', ')}.`),
  };
});

export default typescript.config(
  { ignores: ['**/dist', '**/generated', '**/reports', '**/.features-gen', '**/node_modules'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['{src,steps}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  ...layers,
  {
    files: ['steps/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: forbid('^\\.\\./src/(?!index\\.js$)', 'Built-in steps use only the public API.'),
  },
);
