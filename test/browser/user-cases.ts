import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { click, keyboard, PATIENCE, press, run, SPOT } from './harness.js';

const poll = (read) => expect.poll(read, { timeout: PATIENCE });

export function userCases(rig) {
  test('users share no cookies or storage, and each has the focus', async () => {
    const html = `<input ${SPOT} onfocus="document.title = 'focused'">`;
    const [alice, bob] = [await rig.open(html), await rig.open(html)];
    await run(alice.top, `document.cookie = 'who=alice'; localStorage.who = 'alice'`);
    expect(await run(bob.top, '[document.cookie, localStorage.length]')).toEqual(['', 0]);
    for (const { tab } of [alice, bob]) await click(tab);
    for (const { tab, top } of [alice, bob]) {
      await tab.perform(keyboard(...press('x')));
      const state = '[document.title, document.hasFocus(), document.activeElement.value, innerWidth, innerHeight]';
      expect(await run(top, state)).toEqual(['focused', true, 'x', 900, 600]);
    }
  });

  test('with no profile, a page has a real language, and a screenshot is of its size', async () => {
    const { tab, top } = await rig.open('<p>Picture');
    expect(await run(top, 'navigator.language')).toMatch(/^[a-z]{2,3}(-|$)/);
    const png = await tab.screenshot();
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 900, 600]);
  });

  test('a screenshot of a wide right-to-left page shows what is in the window', async () => {
    const { tab } = await rig.open(`<html dir="rtl"><div style="width: 3000px; height: 50px"></div>
      <div style="position: fixed; inset: 0; background: red"></div>`);
    const { data, width } = PNG.sync.read(await tab.screenshot());
    const at = (100 * width + 100) * 4;
    expect([...data.subarray(at, at + 3)]).toEqual([255, 0, 0]);
  });

  test('cookies pass between the browser and us, before any page is open too', async () => {
    const { user, tab, top } = await rig.open();
    const cookie = { name: 'a', value: '1', domain: '127.0.0.1', path: '/', secure: false, httpOnly: false };
    await user.setCookie(cookie);
    await tab.navigate(rig.site.page('', { 'set-cookie': 'b=2; HttpOnly' }), PATIENCE);
    expect(await run(top, 'document.cookie')).toBe('a=1');
    const names = async (url) => (await user.cookiesFor(url)).map(({ name }) => name).sort();
    expect(await names(rig.site.origin)).toEqual(['a', 'b']);
    expect(await names(rig.site.elsewhere(rig.site.origin))).toEqual([]);
    await user.setCookie({ ...cookie, expiry: 1 });
    expect(await names(rig.site.origin)).toEqual(['b']);
  });

  test.each([
    ['viewport', { width: 375, height: 667 }, '[innerWidth, innerHeight]', [375, 667]],
    ['userAgent', 'Robot/1.0', 'navigator.userAgent', 'Robot/1.0'],
    ['locale', 'de-DE', '[navigator.language, (1234.5).toLocaleString()]', ['de-DE', '1.234,5']],
    ['timezone', 'Asia/Tokyo', 'new Date(0).getHours()', 9],
    [
      'geolocation',
      { latitude: 48.5, longitude: 2.25 },
      'new Promise((done) => navigator.geolocation.getCurrentPosition((at) => done(at.coords.latitude), (e) => done(e.message)))',
      48.5,
    ],
  ])('a profile sets the %s', async (key, value, script, expected) => {
    const opening = rig.open(
      `<script>Promise.resolve(${script}).then((seen) => (document.title = JSON.stringify(seen)))</script>`,
      { [key]: value },
    );
    if (!rig.has(key)) return expect(opening).rejects.toThrow(new RegExp(`cannot .*${key}`));
    const { top } = await opening;
    await poll(() => run(top, 'document.title')).not.toBe('');
    expect(JSON.parse(await run(top, 'document.title'))).toEqual(expected);
    const { headers } = rig.site.requests.findLast(({ path }) => path === '/');
    if (key === 'locale') expect(headers['accept-language']).toMatch(/^de-DE/i);
    if (key === 'userAgent') expect(headers['user-agent']).toBe(value);
  });

  test('a download is listed once it is whole, the latest last, and not for the next user', async () => {
    const file = (path, html) =>
      rig.site.at(path, { html, 'content-type': 'text/csv', 'content-disposition': 'attachment; filename="a b.csv"' });
    const { user, tab } = await rig.open(`<a ${SPOT} target=_blank href="${file('/half', 'start')}"></a>`);
    if (!rig.has('downloads')) return expect(user.downloads()).rejects.toThrow(/cannot .*download/);
    const latest = async () =>
      (await user.downloads())
        .findLast(({ name }) => name === 'a b.csv')
        ?.read()
        .then(String);
    await click(tab);
    await poll(rig.site.held).toBe(1);
    await run(tab.top, 'new Promise((done) => setTimeout(done, 300))');
    expect(await user.downloads()).toEqual([]);
    rig.site.release();
    await poll(latest).toMatch(/^start +the rest$/);
    await tab.navigate(file('/', 'second'), PATIENCE);
    await poll(latest).toBe('second');
    await user.close();
    expect(await (await rig.open()).user.downloads()).toEqual([]);
  });

  test('a user closes with a dialog open, and its pages send nothing more', async () => {
    const { user, tab } = await rig.open(`<button ${SPOT} onclick="alert('Open'); fetch('/after-close')">
      <script>onbeforeunload = (e) => e.preventDefault()</script>`);
    await click(tab);
    await poll(() => tab.dialog()).toBeDefined();
    await user.close();
    expect(tab.closed).toBe(true);
    const count = rig.site.requests.length;
    await rig.open('');
    expect(rig.site.requests.slice(count).map(({ path }) => path)).not.toContain('/after-close');
    expect(rig.browser.alive).toBe(true);
  });

  test('WebdriverIO works on the same tab, and leaves dialogs alone', async () => {
    for (const name of ['Ada', 'Bob']) {
      const { tab, top } = await rig.open(`<title>${name}</title><input><button ${SPOT} onclick="alert('Hi')">`);
      const browser = await tab.webdriverIO();
      expect(await browser.getTitle()).toBe(name);
      expect(await browser.execute((a, b) => a + b, 1, 2)).toBe(3);
      await browser.$('input').addValue(name);
      expect(await run(top, 'document.querySelector("input").value')).toBe(name);
      await click(tab);
      await poll(() => tab.dialog()).toMatchObject({ text: 'Hi' });
      await tab.answerDialog(true);
    }
  });
}
