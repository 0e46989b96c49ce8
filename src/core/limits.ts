const MEGABYTE = 1024 * 1024;

/** Set far above what a firm brings, and low enough that a ZIP bomb cannot exhaust a pane's memory. */
export const MAX_UNPACKED_MEGABYTES = 512;
export const MAX_UNPACKED_BYTES = MAX_UNPACKED_MEGABYTES * MEGABYTE;

/** The most that a ZIP file holds without the ZIP64 extension, which we read but do not write. */
export const MAX_ZIP_ENTRIES = 0xffff;

/** Longer paragraphs are prose, whatever they begin with. */
export const MAX_CALL_LENGTH = 200;
