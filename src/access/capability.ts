import type { Capability } from '../capabilities/capability.js';

export const accessCapability: Capability = { name: 'access', steps: [], open: async () => undefined };
