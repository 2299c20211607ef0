// Notes all that a page could tell of being watched.
const seen = [];
// When the browser tells of these is left to chance, so they are only counted.
let violations = 0;
addEventListener('securitypolicyviolation', ({ blockedURI }) => /favicon/.test(blockedURI) || violations++);
addEventListener('error', ({ error }) => seen.push(`error ${error.message}`));
addEventListener('unhandledrejection', ({ reason }) => seen.push(`rejection ${reason.name}`));
const attempt = (work) => {
  try {
    work();
  } catch (error) {
    seen.push(error.name);
  }
};

document.getElementById('go').onclick = async () => {
  const first = setTimeout(() => seen.push('second'), 20);
  const ids = [
    setTimeout((a, b) => seen.push(`first ${a}${b}`), 0, 1, 2),
    setInterval(() => seen.push('cleared'), 1),
    setTimeout(() => seen.push('cleared too'), 1),
  ];
  clearTimeout(ids[1]);
  clearInterval(String(ids[2]));
  seen.push(`ids ${ids.map((id) => id - first)}`);
  Promise.resolve().then(() => seen.push('microtask'));
  setTimeout(function () {
    seen.push(`this ${this === window}`);
    Promise.resolve().then(() => seen.push('after'));
    throw new Error('thrown');
  }, 5);
  attempt(() => setTimeout('text'));
  attempt(() => requestAnimationFrame());
  attempt(() => new XMLHttpRequest().send());
  for (const native of [setTimeout, fetch, MessageChannel, XMLHttpRequest.prototype.send])
    seen.push(`${native.name} ${native.length} ${/native code/.test(native)}`);
  seen.push(`channel ${new MessageChannel().constructor === MessageChannel}`);
  await new Promise((resolve) => setTimeout(resolve, 100));
  fetch('http://');
  await new Promise((resolve) => setTimeout(resolve, 100));
  seen.push(await (await fetch('/ok')).text());
  seen.push(`${violations} violations`);
  document.getElementById('log').textContent = seen.join('; ');
};
