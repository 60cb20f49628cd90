import { UNICODE_VERSION } from "./version.gen.ts";

/**
 * The version of Unicode behind every boundary, width and case folding, whatever the host has.
 * A minor release may adopt a newer one, so store code unit offsets rather than indexes.
 *
 * @example
 * unicodeVersion; // => "18.0.0"
 *
 * @group Count and measure
 */
export const unicodeVersion: string = UNICODE_VERSION;
