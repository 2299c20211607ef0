// A script that does nothing, for pages that load one late.
