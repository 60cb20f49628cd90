// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** Emoji characters, less digits, regional indicators and other parts of sequences. */
export const EMOJI_PICTOGRAPH: string =
  "+1ere<![ye.e|oe}e[hoctSdt.e+be;=rn-ge|{tse,e<mrei,etetttereteettenent)nieeei.=tteeteefettfoeeetntiettrt=titteiteeethtioerteretetoeeteeeeeoeneoestcetereeernee=t<an,eueueS}t<<)npt<lere[Ade.e<-oeee<S!-:e-ye+ht.tuets[vtmehet,{t+??t](ttent[atneri!,e<x=oeg(tt).etrtertatte)t,ein.n)nteeereoeneo[l<a[0i)titsneetnets|d.reEn<.ese-s](an[eeenfean.<+]]!h0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0";

/** What is drawn as an emoji by default. */
export const EMOJI_PRESENTATION: string =
  "<T+bt-wrnete<[:t{t<c.<)epeae)tdtit)eie{e(teerete(ertxe<0eeernee<bngeue[&pt<lere<SAAee-ye-cets[ibeegehetien{t+?>.,e[0e}.<)ri.dnen[eeee-.t<xaregfebtae[l[c<a[0oenntitr=t(,|d.reEn<.ese-s](an[eeenfean.<+]]!h0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0";

/** What takes a skin tone. */
export const EMOJI_MODIFIER_BASE: string =
  "<A[ye|,elr<A+!?e<;ntetn].tt={pnernen(eeege-btre{ert+?nni[aeln,e=e<+cete))oe,stn<{e<bteteednea|pn<(=<+]]!h0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0";
