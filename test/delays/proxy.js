// Usage: node proxy.js SEED SCRIPT. Starts the site SCRIPT, and serves it on $PORT with every response 0 to 800 ms late.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { freePort } from './free-port.js';

const LONGEST_DELAY = 800;

const [seed, script] = process.argv.slice(2);
const counts = new Map();

/** By the seed, the request and how often it has come, so that the order of other requests changes nothing. */
function delaysOf({ method, url }) {
  const key = `${seed} ${method} ${url.replaceAll(outerPort, '')}`;
  counts.set(key, (counts.get(key) ?? 0) + 1);
  const random = createHash('sha256')
    .update(`${key} ${counts.get(key)}`)
    .digest();
  const whole = (random.readUInt16BE(0) / 0xffff) * LONGEST_DELAY;
  // Part of it comes before the site hears of the request, so that its writes are late too.
  const before = (whole * random[2]) / 0xff;
  return [before, whole - before];
}

const outerPort = process.env.PORT;
const proxy = createServer(async (request, response) => {
  const [before, after] = delaysOf(request);
  const { method, url: path, headers } = request;
  try {
    const body = Buffer.concat(await request.toArray());
    await sleep(before);
    const onward = forward({ host: '127.0.0.1', port, method, path, headers, agent: false }).end(body);
    const [answer] = await once(onward, 'response');
    await sleep(after);
    response.writeHead(answer.statusCode, answer.rawHeaders).flushHeaders();
    answer.on('error', () => response.destroy()).pipe(response);
  } catch {
    response.destroy();
  }
});

const port = await freePort();
process.env.PORT = port;
await import(pathToFileURL(resolve(script)));
proxy.listen(Number(outerPort), '127.0.0.1');
