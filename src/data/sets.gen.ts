// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** White space, controls, default ignorables and U+2800. */
export const BLANK: string =
  "r(.xrtp=uy==urp=vvtt.Sd=,.et.iibyaa,}}rd,=!!a=b,d=,!e=,rbS0a,yd=ba=]d?,,.!f),bwd},]r!yi,]ua]...a(";
