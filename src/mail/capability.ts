import type { Capability } from '../capabilities/capability.js';

export const mailCapability: Capability = { name: 'mail', steps: [], open: async () => undefined };
