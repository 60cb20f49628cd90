// The explicit bidirectional formatting characters of UAX #9, section 2. Each is a cluster of its own.

export const FIRST_EMBEDDING = 0x202a;
export const POP_EMBEDDING = 0x202c;
export const FIRST_ISOLATE = 0x2066;
export const POP_ISOLATE = 0x2069;

export const ANY_BIDI_CONTROL: RegExp = /[\u202a-\u202e\u2066-\u2069]/;
