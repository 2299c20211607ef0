/** Past these a PDF is refused. docs/guides/downloads.md states them. */
export const PDF_LIMITS = { pages: 500, unpackedMegabytes: 100, seconds: 60, memoryMegabytes: 1000 } as const;
