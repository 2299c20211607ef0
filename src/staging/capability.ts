import type { Capability } from '../capabilities/capability.js';

export const stagingCapability: Capability = { name: 'staging', steps: [], open: async () => undefined };
