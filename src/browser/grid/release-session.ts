// A process of its own, which ends a session on a Grid once the process that had it has died.
import { buffer } from 'node:stream/consumers';
import { request } from '../driver/endpoint.js';
import { gridEndpoint } from './address.js';

const { SPEC_RUN_GRID = '', SPEC_RUN_SESSION } = process.env;

await buffer(process.stdin);
await request(gridEndpoint(SPEC_RUN_GRID), 'DELETE', `/session/${SPEC_RUN_SESSION}`).finally(() => process.exit());
