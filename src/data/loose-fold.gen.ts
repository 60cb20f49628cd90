// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** The letters of the Latin and Greek scripts. */
export const LATIN_OR_GREEK: string =
  "]=,;+,&rd=d=i,f=,d=ry=rfi!0)ttt)==+==e===,)=udx+=?ry2ar0=]p=]fua,u+t+tr+t+t}=======,dtui=f==ee=fe)t+)[ie=f2)=[=aa!+=et+=,0=u)tv.0,awyrt{+e.e)=xdu!ar0=xtt{{gtf]b&,&+,&b]i+=r&=x,u2ga!txfu+ue,!!,,a(";

/** A hamza or madda. */
export const HAMZA = 1;

/** The joiner or a tag: invisible, but part of an emoji. */
export const EMOJI_GLUE = 2;

/** Invisible, a Hebrew or Arabic point, a nukta, or tatweel. */
export const IGNORED = 3;

/** A combining mark of no one script. */
export const ACCENT = 4;

/** A Cyrillic letter. */
export const CYRILLIC = 5;

/** The base of an emoji. */
export const PICTOGRAPH = 6;

/** Which of those kinds each code point is, or 0. */
export const LOOSE_KINDS: string =
  "-i,t.d+=,&?(e((rb(]<(,a!m!o}w+{=rh===t=t=e]+0==re=&}n?=m({ift+tt=),v??r&,}=,[up=2d=2d=2d=uaeup=,,d=2d=rSp=r{it2uet.iirga]mu)(S==]a=]}|ba=]p=]fumr]0o(t,;i[(p=,+mSt(,+=.&+dt,!dtp=w+=,?0)evf=,yft&=?=u&)=i?=t=ttt=)=t==tt=e=et}ei===ip0tt==t==,t=tt,t+===teti=tt)t0titt=it===t,)ti+=)t=)=t=t+==t=====+=e=+=&td=t=)===)e==0trae?=x=x=,b)tryde,etue=)=.2&=p=,]+(,.t(==b{r+r<a,du2i({by&=u]=aamvd(ba=]d?Sbde.rai,aa,g&=S}=.+={0=St=.=t,r?=2p=,,p=,,+=,wt=,r}=]2x=r.f=vSwi),bwd},rSiu3,uS+(rf){)pdtd=xtri&{atptx=t&,)uf,0d&=,)=t?=)?,f+Spt{att=et.ete=)i,,x=ud0+=,}ftt}p=t)t=)t[tt=}t?=iepe}et===)=+=e=+.+ra]+i}t,=e==+t[gp,i,0)u}}&+r}},xtp)tx?rfprd=&=S?.}}xbt,,a]2x,uvwvt,m.m,uba]...m=to)noeon)o)o)=toenoeo=(on=oe=)o)o";

/** What is typed for a space, digit, quote, dash or variant letter, for `decodeMapping`. */
export const PLAIN_SPELLINGS: string =
  "3,}o(o(o(o(Si21r-,|,(-3s|cvfu;o(r2:,g3o:oio(o(]Ssurl]dus]c{ufu]|e(u]he)u]ho{2no:we.3o=o=o=o=o=o=o=o=o=[{wfo(o(.t,;u>,cuf2,3o=o=o=o=o=o=o=o=o=,]|vmo=o=o=o=o=o=o=o=o=rwc,v:o=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=bo{;o=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o={|]mo=o=o=o=o=o=o=o=o=,vn,umo=o=o=o=o=o=o=o=o={|]mo=o=o=o=o=o=o=o=o=.S|ugn]]=rvhr.=,{mo=o=o=o=o=o=o=o=o=rcr-alo=o=o=o=o=o=o=o=o=rys,.:o=o=o=o=o=o=o=o=o=vo!;o=o=o=o=o=o=o=o=o=,,|wmo=o=o=o=o=o=o=o=o=|mo=o=o=o=o=o=o=o=o=,unSmo=o=o=o=o=o=o=o=o=!n.mo=o=o=o=o=o=o=o=o=v|!mo=o=o=o=o=o=o=o=o=|mo=o=o=o=o=o=o=o=o=.Sfug:)o{o]1o(o(o(o(o(o(o(o(o(o(&}o(o(o(o(o(>-o(o(o(o:o(o(o(3|o(&:>io:))o:>eo(ao,l]=,e{;r0<,?mr!|,wl,{!1gw>>nu=,mo(1>)hr-mrS>,vm,e;o(o(o(,s]ao.ho(o(vo2:ouvg)o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=o=|=o=,y]S)g2rmo=o=o=o=o=o=o=o=o=r.),bso(rrf,.|o=o=o=o=o=o=o=o=o=u|rmo=o=o=o=o=o=o=o=o=,]|vmo=o=o=o=o=o=o=o=o=rn,mo=o=o=o=o=o=o=o=o=!n.mo=o=o=o=o=o=o=o=o=rwn,Smo=o=o=o=o=o=o=o=o=wygi{wyso(,l,;o(o(o(,d-,(|,y<w;,(=>=o=o=o=o=o=o=o=o=o={3.mo(!gc.v<o=o=o=o=o=o=o=o=o=,y!|bwmo=o=o=o=o=o=o=o=o=|mo=o=o=o=o=o=o=o=o=u1u(r,<,.<rg:,g:o=o=o=o=o=o=o=o=o=vo!;o=o=o=o=o=o=o=o=o=.c]:o=o=o=o=o=o=o=o=o=g;b;o=o=o=o=o=o=o=o=o=,vn,umo=o=o=o=o=o=o=o=o=r]n,2mo=o=o=o=o=o=o=o=o=Sn2mo=o=o=o=o=o=o=o=o=r2n,bmo=o=o=o=o=o=o=o=o=b|{mo=o=o=o=o=o=o=o=o=|mo=o=o=o=o=o=o=o=o=o;o=o=o=o=o=o=o=o=o=2s.:o=o=o=o=o=o=o=o=o=rS|,vmo=o=o=o=o=o=o=o=o=b|{mo=o=o=o=o=o=o=o=o=]{nrgmo=o=o=o=o=o=o=o=o=!n.mo=o=o=o=o=o=o=o=o=,bn,,mo=o=o=o=o=o=o=o=o={|]mo=o=o=o=o=o=o=o=o=.numo=o=o=o=o=o=o=o=o=r.|,!mo=o=o=o=o=o=o=o=o=!yvn..umo=o=o=o=o=o=o=o=o=,,b|w{mo=o=o=o=o=o=o=o=o=!n.mo=o=o=o=o=o=o=o=o=v|!mo=o=o=o=o=o=o=o=o=u!nr.mo=o=o=o=o=o=o=o=o=Sbbn2S,mo=o=o=o=o=o=o=o=o=,]2mv.3o=o=o=o=o=o=o=o=o=o;o=o=o=o=o=o=o=o=o=o;o=o=o=o=o=o=o=o=o=o;o=o=o=o=o=o=o=o=o=o;o=o=o=o=o=o=o=o=o=,,vow!;o=o=o=o=o=o=o=o=o=rS|,vmo=o=o=o=o=o=o=o=o=u.nrumo=o=o=o=o=o=o=o=o=,bi,r(o=o=o=o=o=o=o=o=o=.wtuS<o=o=o=o=o=o=o=o=o=ruvn,2umo=o=o=o=o=o=o=o=o=";
