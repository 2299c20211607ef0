/** The most rows that a query or a check fetches. */
export const MOST_ROWS = 10_000;

/** The most rows of one table that are compared to find the changes where there is no journal. */
export const MOST_ROWS_COMPARED = 200_000;

/** How many rows a message or a report lists. */
export const ROWS_SHOWN = 20;

export const LARGEST_CSV_BYTES = 100 * 1024 * 1024;

/** For spec-run's own work, such as copying a large table. */
export const LONGEST_STATEMENT = 15 * 60_000;

/** However short `timeout` is, a rollback waits this long for a lock, and a run for its server. */
export const SHORTEST_WAIT = 3000;

/** With more tables than this, noting which were written to costs less than looking at each. */
export const WIDE_SCHEMA = 40;
