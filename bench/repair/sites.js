// The real pages on which locators are broken. Each site gives its steps to sign in, its addresses, and `stop`.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { root } from '../../scripts/set-up.js';
import { startAdminer, startMediaWiki } from '../applications.js';

const jiti = createJiti(import.meta.url);
const { freePort } = await jiti.import('../../src/system/free-port.ts');
const { OwnedProcess } = await jiti.import('../../src/system/owned-process.ts');

const SETTINGS = 'timeout: 30s\n';

export const SITES = {
  /** The shop's own settings start it, and give it data. */
  async shop(folder) {
    for (const name of ['app', 'migrations', 'data', 'spec-run.yaml'])
      cpSync(join(root, 'examples/shop', name), join(folder, name), { recursive: true });
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    return {
      signIn: [
        'the "Past orders" data is loaded',
        'I go to "/sign-in"',
        'I type "alice@example.test" into the "Email" field',
        'I type "correct horse" into the "Password" field',
        'I click the "Sign in" button',
        'I click the "Add to cart" button of the item containing "Backpack"',
        'I click the "Add to cart" button of the item containing "Compass"',
      ],
      addresses: ['/', '/cart', '/orders', '/sign-in'],
    };
  },
  async widgets() {
    const port = await freePort();
    const server = new OwnedProcess(process.execPath, [join(root, 'specs/site/server.js')], {
      env: { ...process.env, PORT: String(port) },
    });
    return {
      settings: `baseUrl: http://127.0.0.1:${port}\n${SETTINGS}`,
      signIn: [],
      addresses: ['mui', 'radix', 'bootstrap', 'react-select', 'dressed'].map((name) => `/widgets/${name}`),
      stop: () => server.stop(),
    };
  },
  async mediawiki() {
    const { url, signIn, stop } = await startMediaWiki();
    const titles = [
      'Tea',
      'Tea&action=history',
      'Tea&action=edit',
      'Special:Preferences',
      'Special:ListUsers',
      'Special:MovePage/Tea',
    ];
    return {
      settings: `baseUrl: ${url}\n${SETTINGS}`,
      signIn: signIn(),
      addresses: titles.map((title) => `/index.php?title=${title}`),
      stop,
    };
  },
  async adminer() {
    const { url, signIn, stop } = await startAdminer();
    const views = ['', '&select=products', '&edit=customers', '&table=orders', '&sql=', '&dump='];
    return {
      settings: `baseUrl: ${url}\n${SETTINGS}`,
      signIn: signIn(),
      addresses: views.map((view) => `/?username=clerk&db=shop${view}`),
      stop,
    };
  },
};
