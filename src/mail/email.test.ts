import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { codeIn } from './codes.js';
import { readEmail } from './email.js';
import { readHtml } from './html/read-html.js';
import { addressOfLink, linksInText } from './links.js';

const inCharset = (charset, bytes) =>
  readEmail(Buffer.concat([Buffer.from(`Content-Type: text/plain; charset=${charset}\r\n\r\n`), bytes]), []);

it.each([
  ['windows-1252', 'Grüße – 5 €'],
  ['iso-8859-15', 'œuvre, 5 €'],
  ['iso-8859-16', 'București'],
  ['koi8-r', 'Привет'],
  ['shift_jis', 'こんにちは'],
  ['gb2312', '你好'],
  ['ibm850', 'Grüße'],
  ['utf-7', 'Grüße'],
])('reads %s', async (charset, text) => {
  expect((await inCharset(charset, iconv.encode(text, charset))).text.trim()).toBe(text);
});

it('reads ISO-2022-JP, and does not guess at a charset that it does not know', async () => {
  expect((await inCharset('ISO-2022-JP', Buffer.from('\x1b$B$3$s\x1b(B'))).text.trim()).toBe('こん');
  expect((await inCharset('x-odd', Buffer.from('plain'))).text.trim()).toBe('plain');
  expect((await inCharset('x-odd', Buffer.from([0xe4]))).unreadable).toContain('"x-odd"');
});

it.each([
  '<head><title>no</title><style>p { color: red }</style><script>no()</script></head>',
  '<!--[if mso]><p>no</p><![endif]-->',
  '<p hidden>no</p>',
  '<div style="DISPLAY : None !important; display: block"><p style="display: block">no</p></div>',
  '<span style="visibility:hidden">no</span>',
  '<span style="opacity:0">no</span>',
  '<span style="color:transparent">no</span><i style="color: rgba(0, 0, 0, 0)">no</i>',
  '<div style="font-size:1px"><b style="font-size:2em">no</b></div><i style="font: 0/0 a">no</i>',
  '<div style="max-height:0;overflow:hidden">no</div>',
  '<div style="position:absolute;left:-9999px">no</div>',
  '<style>.a, body .preheader { display: none }</style><body><span class="x preheader">no</span></body>',
  '<style>#a { display: none } p.b { display: block }</style><p id="a" class="b">no</p>',
  '<style>div[class=a] > p { display: none !important }</style><div class="a"><p style="display:block">no</p></div>',
  '<style>.m { display: none } @media (max-width: 600px) { .m { display: block } }</style><p class="m">no</p>',
  '<style>@media only screen and (min-width:480px) { .m { display: none } }</style><p class="m">no</p>',
  '<style><!-- .m { display: none } --></style><p class="m">no</p>',
])('does not see %s', (html) => {
  expect(readHtml(`${html}<p>yes</p>`).text).toBe('yes');
});

it.each([
  '<td style="font-size:0px"><div style="font-size:13px">yes</div></td>',
  '<div style="visibility:hidden"><b style="visibility:visible">yes</b></div>',
  '<div style="height:0">yes</div>',
  '<p style="color: rgb(0, 0, 0); mso-hide: all">yes</p>',
  '<style>@media print { p { display: none } } p:hover, u + p { display: none }</style><p>yes</p>',
  '<style>p { display: none }</style><p style="display: block">yes</p>',
  '<!--[if !mso]><!--><p>y<b>e</b>&#115;</p><!--<![endif]-->',
  '<head><title>no</title><p style="{;;:">yes',
])('sees %s', (html) => {
  expect(readHtml(html).text).toBe('yes');
});

it('keeps cells and lines apart, and names a link by its words or its picture', () => {
  const html = `<table><tr><td>12</td><td>34</td></tr></table>a<br>b<p>
    <a href=" http://a.test/?a&amp;b "> Go <b>on</b></a><a href="/logo"><img alt="Logo"></a><a href="/no" hidden>No</a>`;
  expect(readHtml(html)).toEqual({
    text: '12 34\na\nb\nGo on',
    links: [
      { words: 'Go on', address: 'http://a.test/?a&b' },
      { words: 'Logo', address: '/logo' },
    ],
  });
});

it('refuses HTML that is nested without end', async () => {
  const email = await readEmail(Buffer.from(`Content-Type: text/html\r\n\r\n${'<div>'.repeat(100_000)}`), []);
  expect(email.unreadable).toContain('nested more than 512 deep');
});

it('follows only one whole web address', () => {
  const twice = linksInText('See http://a.test/x_(y). Or (https://a.test/z), or <http://a.test/x_(y)>!');
  expect(addressOfLink(twice, { containing: '/x' })).toBe('http://a.test/x_(y)');
  expect(addressOfLink(twice, { containing: '/z' })).toBe('https://a.test/z');
  expect(() => addressOfLink(twice, {})).toThrow('more than one link');
  for (const address of ['/confirm', '//a.test', 'file:///a', 'data:text/html,a', 'mailto:a@a.test', 'http://', ''])
    expect(() => addressOfLink([{ words: 'Go', address }], { words: 'Go' })).toThrow('http:// or https://');
});

it.each([
  ['Use 0042. Again: 0042', '0042'],
  ['G-123456 for ada1815@a.test, until 2031-05-17, at http://a.test/7777', '123456'],
  ['Pay 1234.50 to 123456789 for AB1234 with 55555', '55555'],
  ['您的验证码是482913。', '482913'],
  ['No digits here', '9090'],
])('finds the code in: %s', (text, code) => {
  expect(codeIn({ text, subject: '9090 is your code' })).toBe(code);
});

it('does not take another number for the code', () => {
  expect(() => codeIn({ text: 'Code: 482913 © 2031', subject: '' })).toThrow('"482913", "2031"');
  expect(codeIn({ text: 'Code:\n482913 © 2031', subject: '' }, 'Code')).toBe('482913');
  expect(() => codeIn({ text: 'Code: undefined © 2031', subject: '' }, 'Code')).toThrow('no code');
});
