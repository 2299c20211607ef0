export const LARGEST_EMAIL_MB = 25;
/** In one scenario. */
export const MOST_EMAILS = 1000;
