import { Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-root.js';
import { Unreadable } from '../../spreadsheets/limits.js';
import type { Extracted } from './extract.js';
import { PDF_LIMITS } from './limits.js';
import { PdfText } from './pdf-text.js';

const WATCH_INTERVAL = 50;

/** A small file can unpack without end, and PDF.js cannot be interrupted. So it runs in a thread that can be stopped. */
export async function readPdf(bytes: Buffer, signal?: AbortSignal, limits = PDF_LIMITS): Promise<PdfText> {
  const [start, memory] = [performance.now(), process.memoryUsage.rss()];
  const thread = new Worker(packagePath('dist', 'pdf-thread.js'), { workerData: new Uint8Array(bytes), execArgv: [] });
  let watch: NodeJS.Timeout | undefined;
  try {
    const extracted = await new Promise<Extracted>((resolve, reject) => {
      thread.once('message', resolve);
      thread.once('error', ({ message }: Error) => reject(new Unreadable(`the PDF reader stopped (${message}).`)));
      thread.once('exit', () => reject(new Unreadable('the PDF reader stopped.')));
      watch = setInterval(() => {
        if (signal?.aborted) reject(signal.reason);
        if (performance.now() - start > limits.seconds * 1000)
          reject(new Unreadable(`reading it takes more than ${limits.seconds} seconds, which is the limit.`));
        if (process.memoryUsage.rss() - memory > limits.memoryMegabytes * 2 ** 20)
          reject(
            new Unreadable(`reading it takes more than ${limits.memoryMegabytes} MB of memory, which is the limit.`),
          );
      }, WATCH_INTERVAL);
    });
    if ('refusal' in extracted) throw new Unreadable(extracted.refusal);
    return new PdfText(extracted.pages, extracted.doubt);
  } finally {
    clearInterval(watch);
    await thread.terminate();
  }
}
