import type { Capability } from '../capabilities/capability.js';

export const accessibilityCapability: Capability = { name: 'accessibility', steps: [], open: async () => undefined };
