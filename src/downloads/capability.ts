import type { Capability } from '../capabilities/capability.js';

export const downloadsCapability: Capability = { name: 'downloads', steps: [], open: async () => undefined };
