// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** The code points whose Bidi_Class is R, AL or AN, as runs. */
export const RIGHT_TO_LEFT: string =
  "{]a(r[===t=t=eupt=t===[ra,i&=i={if=ftft&,f=,x,0.00u&?t)e=,})=?=e=ir0eu0?r&,}=,v{p=,uv][==&=b?a,!0,tuatu+r}[2e!dw]=,ud=,y=e=ti)r}e)=wit.tfrr))]=+,.pt,xx,fa]+0u=)2&,u!Savaf{[f{{it,rx,!{wSa(";
