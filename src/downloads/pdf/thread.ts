// The entry of the thread that reads one PDF.
import { parentPort, workerData } from 'node:worker_threads';
import { extract } from './extract.js';
import './polyfills.js';

// PDF.js says only on the console that it has skipped a part of the file.
const warnings: string[] = [];
console.warn = console.log = console.info = (message: unknown) => void warnings.push(String(message));

parentPort!.postMessage(await extract(workerData as Uint8Array, warnings));
