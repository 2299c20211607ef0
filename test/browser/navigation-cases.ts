import { expect, test } from 'vitest';
import { freePort } from '../../src/system/free-port.js';
import { click, PATIENCE, run, SPOT } from './harness.js';

const poll = (read) => expect.poll(read, { timeout: PATIENCE });

export function navigationCases(rig) {
  test('goes to a page, reloads it, and goes back and forward', async () => {
    const { tab, top } = await rig.open('<title>One</title>');
    await run(top, 'document.title = "Changed"');
    await tab.reload(PATIENCE);
    expect(await run(top, 'document.title')).toBe('One');
    const second = rig.site.page('<title>Two</title>');
    await tab.navigate(second, PATIENCE);
    await tab.navigate(`${second}#part`, PATIENCE);
    expect(await tab.url()).toBe(`${second}#part`);
    await tab.traverseHistory(-1, PATIENCE);
    expect(await run(top, 'location.href')).toBe(second);
    await tab.traverseHistory(-1, PATIENCE);
    expect(await run(top, 'document.title')).toBe('One');
    await tab.traverseHistory(1, PATIENCE);
    expect(await run(top, 'document.title')).toBe('Two');
    await tab.traverseHistory(1, PATIENCE);
    await expect(tab.traverseHistory(1, PATIENCE)).rejects.toThrow('There is no page to go forward to.');
  });

  test('an error status is a page, even with no body; an address that cannot be reached is not', async () => {
    const { tab, top } = await rig.open();
    await tab.navigate(rig.site.page('<title>Missing</title>', { status: 404 }), PATIENCE);
    expect(await run(top, 'document.title')).toBe('Missing');
    for (const status of [404, 500]) {
      const url = rig.site.at('/empty', { status });
      await tab.navigate(url, PATIENCE);
      expect(await run(top, 'document.title')).not.toBe('Missing');
      expect(await tab.url()).toBe(url);
    }
    const closed = `http://127.0.0.1:${await freePort()}/`;
    await expect(tab.navigate(closed, PATIENCE)).rejects.toThrow(`open ${closed}: the connection was refused`);
    await poll(() => run(top, '1 + 1').catch(String)).toBe(2);
    await expect(tab.navigate(rig.site.at('/hang-up'), PATIENCE)).rejects.toThrow('could not open');
    await tab.navigate(rig.site.page('<title>Back</title>'), PATIENCE);
    expect(await run(top, 'document.title')).toBe('Back');
  });

  test('settles on a 204, a redirect by script, a stopped page, and a page whose image never comes', async () => {
    const { tab, top } = await rig.open('<title>Stays</title>');
    await tab.navigate(rig.site.at('/', { status: 204 }), PATIENCE);
    expect(await run(top, 'document.title')).toBe('Stays');
    const target = rig.site.page('<title>Landed</title>');
    await tab.navigate(rig.site.page(`<script>location.replace("${target}")</script>`), PATIENCE);
    await poll(() => run(top, 'document.title').catch(String)).toBe('Landed');
    if (rig.has('stopped pages')) {
      await tab.navigate(rig.site.page('<title>Stopped</title><script>stop()</script><p>'), PATIENCE);
      expect(await run(top, 'document.title')).toBe('Stopped');
    }
    await tab.navigate(rig.site.page('<title>Image</title><img src="/held">'), PATIENCE);
    expect(await run(top, 'document.title')).toBe('Image');
  });

  test('after a click on a link, settle waits for the new page', async () => {
    const { tab, top } = await rig.open(`<a ${SPOT} href="${rig.site.at('/held', { html: '<title>New</title>' })}">`);
    const before = tab.navigations;
    const settled = click(tab).then(() => tab.settle(PATIENCE, before));
    await poll(rig.site.held).toBe(1);
    rig.site.release();
    await settled;
    expect(await run(top, 'document.title')).toBe('New');
    expect(tab.navigations).toBeGreaterThan(before);
    await tab.settle(PATIENCE, tab.navigations);
  });

  test('a server that never answers ends the wait, and the next user is unharmed', async () => {
    const { tab, user } = await rig.open('<title>Old</title>');
    await expect(tab.navigate(rig.site.at('/held'), 500)).rejects.toThrow(/\/held\? is still loading after 500ms/);
    if (rig.has('screenshot while loading')) expect((await tab.screenshot()).toString('latin1', 1, 4)).toBe('PNG');
    await user.close();
    expect(await run((await rig.open('<title>Next</title>')).top, 'document.title')).toBe('Next');
  });

  test('a script without end fails the call, and the next user is unharmed', async () => {
    const { top, user } = await rig.open('<p>');
    await expect(run(top, 'for (;;);', 500)).rejects.toThrow('The page has stopped answering');
    await user.close();
    expect(await run((await rig.open('<title>Next</title>')).top, 'document.title')).toBe('Next');
  });

  test('tells of console errors, uncaught exceptions and failed requests', async () => {
    const { tab, top } = await rig.open(`<img src="/gone?status=404"><img src="/hang-up"><img src="/fine">
      <script>console.log('calm'); console.error('bad', 7); throw new Error('worse')</script>`);
    if (!rig.has('problems')) return expect(await tab.problems()).toEqual({ console: [], requests: [] });
    await poll(async () => (await tab.problems()).console).toEqual([
      expect.stringMatching(/bad"? 7$/),
      expect.stringContaining('worse'),
    ]);
    await poll(async () => (await tab.problems()).requests.sort()).toEqual([
      expect.stringMatching(/\/gone\?status=404.* 404/),
      expect.stringContaining('/hang-up'),
    ]);
    // By the end of a later request, the browser has told all that it will of these.
    await run(top, `fetch('/last?status=500').then((response) => response.text())`);
    await poll(async () => (await tab.problems()).requests.join()).toContain('/last');
    expect((await tab.problems()).requests).toHaveLength(3);
  });
}
