import { StepFailure } from '../common/errors.js';
import { quote } from '../common/wording.js';

const TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d?):(\d\d)(:\d\d)?)? ?(Z|UTC|[+-]\d\d:\d\d)?$/;

export const UNITS = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 };

/** Gives it as `Date.parse` takes it. With no zone, the browser will take it for its own local time. */
export function readTime(text: string): string {
  const [, day, hours = '0', minutes = '00', seconds = ':00', zone = ''] = TIME.exec(text.trim()) ?? [];
  const clock = `${day}T${hours.padStart(2, '0')}:${minutes}${seconds}`;
  const time = clock + zone.replace('UTC', 'Z');
  // Date.parse takes 31 April for 1 May.
  if (Number.isNaN(Date.parse(time)) || !new Date(`${clock}Z`).toISOString().startsWith(clock))
    throw new StepFailure(`${quote(text)} is no time. Write it like "2031-05-17 09:30", with the year first.`);
  return time;
}
