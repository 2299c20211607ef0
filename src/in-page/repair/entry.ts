// A bundle of its own. It is put into a frame only after a locator has found nothing.
import { propose } from './propose.js';

Object.assign((globalThis as unknown as { __specRun: { methods: object } }).__specRun.methods, { propose });
