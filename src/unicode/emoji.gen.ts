// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** Emoji characters, less digits, regional indicators and other parts of sequences. */
export const EMOJI_PICTOGRAPH: string =
  "T{eo0][-d0}0<&s0<(0-nsxt<Evt}0Tc0<ahorA=0<<itf0l0],o0)l0t0ttt0o0t00tt0r0rtur)000)}htt00t00?0tt?s000trt)0ttotht)tt0)t000t<nt)s0ot0o0t0ts00t00000s0r0s0ftx0t0o000or00ht[grl0b0b0<T(t[[ur<et[w0o0-Sv0}0[Ss000]T[A;0Ad0Tnt}tb0tf-yt<,0<n0tl<itT:<:t|.tt0rt+gtr0o)<[l0]phs0<=.ttu}0tot0otgtt0utl0)r}rurt000o0s0r0s+w[g]>)ut)tfr00tr0tf<&v}o0<+r[}0f0Sf|.gr+000r?0gr}[E|!]ne";

/** What is drawn as an emoji by default. */
export const EMOJI_PRESENTATION: string =
  "]|TcnAmor0t0[-;t<it[x}[u0<e0g0utvt)tu0)0<i0.t00o0t0.0ot<p0<>000or00]cr<=0b0+<et[w0o0]TAS00Ad0Sx0tf+)<c00<=0<n0t)0r<itT:<1}l0]>0<(}[uo)}vr0r+0000S}t]pgo0<=?0<ctg0+w+x[g]>s0rrt)toht.l<&v}o0<+r[}0f0Sf|.gr+000r?0gr}[E|!]ne";

/** What takes a skin tone. */
export const EMOJI_MODIFIER_BASE: string =
  "]S-de<&l0wo]ST]:0]art0tr|}tth<i<er0or0r.000<=0Acto0<i0otT:rr)+g0wrl0h0[Ex0t0uus0lftr]i0]ct0t00vr0g<<er[.h[E|!]ne";
