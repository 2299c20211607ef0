import type { Capability } from '../capabilities/capability.js';

export const clockCapability: Capability = { name: 'clock', steps: [], open: async () => undefined };
