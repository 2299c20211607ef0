export const LARGEST_EMAIL_MB = 25;
/** In one scenario. */
export const MOST_EMAILS = 1000;
/** Many applications answer the page first, and connect to the mail server within this many milliseconds. */
export const GRACE = 300;
