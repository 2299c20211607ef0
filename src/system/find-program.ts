import { delimiter, isAbsolute, join } from 'node:path';
import { OS } from './os/current.js';

/** The first candidate that can be run. A bare name is looked for on PATH. */
export function findProgram(...candidates: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const placesOf = (name: string): string[] =>
    isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
  return candidates.flatMap(placesOf).flatMap(OS.programFiles).find(OS.isProgram);
}
