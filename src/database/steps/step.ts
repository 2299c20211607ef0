import { stepsWith } from '../../capabilities/capability.js';
import type { Database } from '../database.js';

export const step = stepsWith<{ database: Database }>();
