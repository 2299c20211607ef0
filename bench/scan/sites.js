// The pages that are scanned. The scan's rules were made while looking at `tuned`, and not at `unseen`.
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { root } from '../../scripts/set-up.js';
import { startAdminer, startMediaWiki } from '../applications.js';

const jiti = createJiti(import.meta.url);
const { freePort } = await jiti.import('../../src/system/free-port.ts');

const special = (...names) => names.map((name) => `/index.php/Special:${name}`);
const shop = (...views) => views.map((view) => `/?username=clerk&db=shop${view}`);
const widgets = (...names) => names.map((name) => `/widgets/${name}`);

/** spec-run starts this one itself. It has no users, and its data never changes. */
async function startWidgets() {
  const port = await freePort();
  const app = { command: `node "${join(root, 'specs/site/server.js')}"`, env: { PORT: String(port) }, ready: '/start' };
  return { url: `http://127.0.0.1:${port}`, app, stop() {} };
}

export const SITES = {
  mediawiki: {
    start: startMediaWiki,
    tuned: [
      '/index.php/Tea',
      '/index.php?title=Tea&action=history',
      '/index.php?title=Tea&action=edit',
      ...special('RecentChanges', 'ListUsers', 'Preferences', 'Log', 'Search?search=drink&fulltext=1'),
      ...special('Contributions/Alice', 'Tags', 'MovePage/Tea', 'Block'),
      ...special('AllPages', 'NewPages', 'WhatLinksHere/Tea', 'UserRights/Admin', 'CreateAccount'),
      '/index.php?title=Tea&action=protect',
    ],
    unseen: [
      ...special(
        'BlockList',
        'ProtectedPages',
        'Export',
        'Import',
        'Categories',
        'LongPages',
        'MergeHistory',
        'LinkSearch',
        'PrefixIndex',
        'ListFiles',
      ),
      '/index.php?title=Tea&action=delete',
      '/index.php?title=Tea&diff=cur&oldid=prev',
    ],
  },
  adminer: {
    start: startAdminer,
    tuned: [
      ...shop(
        '',
        '&select=customers',
        '&table=orders',
        '&edit=products',
        '&sql=',
        '&dump=',
        '&indexes=customers',
        '&privileges=',
      ),
      '/?username=clerk',
      ...shop(
        '&select=products',
        '&edit=orders&where%5Bid%5D=2',
        '&import=',
        '&foreign=orders',
        '&event=',
        '&database=',
      ),
    ],
    unseen: shop('&view=', '&procedure=', '&trigger=orders', '&create=products', '&select=orders', '&table=products'),
  },
  widgets: {
    start: startWidgets,
    tuned: [
      ...widgets('mui', 'dressed', 'grid', 'bootstrap', 'radix', 'react-select', 'editors', 'shoelace'),
      '/libraries',
      '/forms',
      '/collections',
      '/elements',
      '/states',
      '/entering',
      '/uploading',
    ],
    unseen: ['/start', '/naming', '/rows', '/downloads', '/window', '/clock', '/scrolling', '/seeing'],
  },
};
