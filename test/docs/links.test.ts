import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { pages } from './pages.js';

const prose = (page) => readFileSync(packagePath(page), 'utf8').replace(/^( *)```[^]*?^\1```$/gm, '');

/** As GitHub makes them from the headings. */
const anchorsIn = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (page) =>
  [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([written, path, anchor]) => ({
    written,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

const resolves = ({ file, anchor }) => existsSync(packagePath(file)) && (!anchor || anchorsIn(file).includes(anchor));

it.each(pages)('each relative link in %s leads to a file, and to a heading if it names one', (page) => {
  const broken = linksIn(page).filter((link) => !resolves(link));
  expect(broken.map(({ written }) => written)).toEqual([]);
});

it('the index lists every page under docs/', () => {
  const listed = ['docs/README.md', ...linksIn('docs/README.md').map(({ file }) => file)];
  expect(pages.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});
