// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** The letters of the Latin and Greek scripts. */
export const LATIN_OR_GREEK: string =
  "]=,;+,&rd=d=i,f=,d=ry=rfi!0)ttt)==+==e===,)=udx+=?ry2ar0=]p=]fua,u+t+tr+t+t}=======,dtui=f==ee=fe)t+)[ie=f2)=[=aa!+=et+=,0=u)tv.0,awyrt{+e.e)=xdu!ar0=xtt{{gtf]b&,&+,&b]i+=r&=x,u2ga!txfu+ue,!!,,a(";
