import type { Capability } from '../capabilities/capability.js';

export const picturesCapability: Capability = { name: 'pictures', steps: [], open: async () => undefined };
