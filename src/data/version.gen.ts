// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** The version of all the tables. */
export const UNICODE_VERSION: string = "18.0.0";
