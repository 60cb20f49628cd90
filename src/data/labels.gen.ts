// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** What each code point is in a name: the sum of these flags. */
export const NAME_FLAGS: string =
  "r}((:;t(=(t,;(((e,;(((r0((n(eo=(e(((n=,l=,d=ry&)pxif===!=i=tt)==+==e===,)=.e=!0}w+=r+=t+r?tt]e,0))r[((s(===i),i=t,>;)o=n(em,tr+=t?====tt(=dofo;no=a(=n>)=?=====t=,h=|edt)==tet+r:|=x&r(-o)(i,:)=?=e=,f(>t==&==el(()=((t>,es((>(=m&n(=ot+=d(u;u+e=,t=f&)&=a)}ttt,+=f==e)e=a=[t=e)pt:t(}+)tt,+=f=t=t=t,d)==f&tea?=e=,+=f=t=ie=,t=dt)&?=0}ttt,+=f=t=ie=,xt=e)&==:|(=+ee=)et===teteeep,+=,i&n,o1=e=,f=ae=,&e=ttt)&}l=()}=e=,f=&=ie=,xe=t)&=t,=?=e=r?t=a=ie=lns&-(:i,te,}=?==tf,d&,=rm=tp>o-&rft===i=,}===&=t?=t>=(?&t),a(,d&;:((==o1=r),0i2er0,)0++))e=etfe)[p==&+r+==i=tr0={et,y}=)tf===)tr?=)tr==)tf===)td=u?=)t]ex,sema.+t+erwpt,==,&((n]|e0f,t[,ex,tx[=edu)re=)=e&+;,+;+.-f>tro==i]:&,drfr}ti0rp),&+&(r>,l?uir0&+&[=.[rd,=}e&r?,x[u},&r),p&eu=t0ir0ter?)=+=te=iSaua,u+t+tr+t+t}=======,dtui=f==ee=fe)t+)[ie=fud(}((o(r+((o:e(((;n((,({o=)=t&==ei)(=(=====)=&(osii)==mr-=;:dt,2[((==3op=((ws(,?0)e{iucr+(rf,:w&o&=?=u&)=i?=t=ttt=)=t==tt=e=et}ei===ip0tt==t==,t=tt,t+===teti=tt)t0titt=it===t,)ti+=)t=)=t=t+==t=====+=e=+=&td=t=)===)e==0te((============,3(n?=x=x=i((,<((========,{so][((====================u<((==,m((,rln,etue=)=w&,y>+)et?(tr:==i=tu}f=a,f?f=f=f=f=f=f=f=f]e((======>(ri((======>((,v(n((========o((======>-+(>oi(n.:+e=.&=)ir0=ue=r&es&,mraa,a;,x}=d,a&[(==,f<,.ar,.mua2yv[]erxt,r[e,p,)rda,dt]arf?t{ft.e)=x,==e=)=,f[:&uo((3ut,p&,}+e==t=r+&,f,?,[frd,p0+i=,?=r?,fe=})&+,fe=eut==ettit===,}et0fep+t+t+?f=f=r0=xttt2e[&+u2v)p,f)u=rbw),!xt{&r+fpii==&=[=i===t=t={pr=,!0,tuatu+r}p.[((====,(>=!f0((:;f,&(((e,;(((=(((((ou;=,xe+t+t+terep=,&=,e=t=dtxrt20prhpu>s,(t,,),heu=a,|),ms-,3ir+&,xtr))}=ir&bxt&+r))r))r}}u)p0=d=f=t=0=d=f=teu)p,.f?,+&},}+=r&=xua+t==rp=te=t,ft1,lol,<1-ra,n=ti>,:+s,;+,&r+u})ooaorx(<)=e=,[&-,f,ho(,hn,m>((=(to(>s(i(e=o=:>au:&,+t1,n>1((=ee=t==t==,ll]a]-ufue[uef:(r((=c;+r+?,fg&,<=r;+ta(o(t,(,:,=,h;=1n(,=(|s,0sopr3=(tn((ot=t(=o=l,s,lpui,&,s;(tt=[r[,a,?f&?r)d&)=t=}ree=prax)00==),s0,o=,?,etudf===)=d=&frd,=&0}ttt,+=f=t=ie=,t=pi,x&==t==r+==,?===rpui,t)i&ie,xra,)t==}&w+rdr?)r)ra,)=0&r+r0[=f&+,),p,0,i&oslS?rp2)]&-c1t=t}=t=,}d===x&]+}trfa===,p=&r}f=,i=0rx,e=,t]?,==Sir=d&+?=ri,==d&,n>,3{af=t=r+,i=?&++=t=,ax=f&+rp)&f=,yx,ed==[=rt,p&.+=d,>r0],;{+{aivdp,.fw]?{=d]wa,=+,?,uS0ir!frr2?,x,t&2w+r2?f,d=&+]d=&+,x,traa)p&=l=,>i,e,var[e&v+ua,l-,-t,?rp]0i=]t[uat==xi?r]g0r)rt.d2e[],txuer{.[)=f=t=,]??=,[et=xif,wpw]){0i[e?f&,]b+&{!+,sp,){p,?!f.>=]f=tt=ttt)=p===f=]==)t}=f=,p=)=i==ef=,2i=,?=,?=,d=,?=,d=,?=,d=,?=,d=,?=}tut2ga!txfu+uerauxbtr[&ft&)=,{=,x,trp)&r,+,p)&g+,xt0vi,d=e=t=fti?tgaf=)=t=d=vit-ra]sf()&u2fu|=e=)]pr[=dvts=,0=t==t==&=)====+=)======e=t==t==========t==t)=f=)=)===&=,=ie=i=,=,{}(rf){)pdtd=xtri&h{noptx=t&,)uf,0d&=,)=t?=)?,f+Spt{att=et.ete=)i,,x=ud0+=,}ftt}p=t)t=)t[tt=}t?=iepe}et===)=+=e=+.+ra]+i}t,=e==+t[gp,i,0)u}}&+r}},xtp)tx?rfprd=&=S?.}}xbt,ya;+]23tg!bm,a,.2d=,Swxtr..=drwxSytr.x{wt,!y0irbv&vbw+u!2a,..gba(i(i=?i(?(s?(?(=?(?(?(=?(=?(=?(?=(?(=?n(ns(n(=ns?=(ns=?(o=(sn(?(=nso?(?=ns?=(?(?=(nosno(=(ns=?(=?(?=(=(?(=(?(?=(?=(?(=?(?(=?(?(=r=,==r=,=r==,=(r==,=(=r=,=(=r=,==(os?(?i?(?(=i=(i(=r=,==r=,=(=r=,==r=,=(=r=,=(?(i=r=,==r=,==r=,=i=r=,==r=,=i=?r=,=i?i?i=r=,=i=r=,=i=(?(=i(i=(r=,==?(r=,=?=(?i=r=,=i(=?(s(s(?(=r=,=(?(=r=,==?(](]==](]=]((=?=(?(?(=?(=?(?=(s(n=ns=(s=sn(s=sn(s(=s=(s=nsn=s(n(=s(ns(=sn(s(?=(?(?i=(ir==,=(r==,=(r=,=(=r=,=";

/** A visible letter or a digit, but no Thai or Lao leading vowel. */
export const ALPHANUMERIC = 1;

/** A cursive letter that joins the one after it. */
export const JOINS_NEXT = 2;

/** A cursive letter that joins the one before it. */
export const JOINS_PREVIOUS = 4;

/** An emoji or the like. */
export const PICTOGRAPH = 8;

/** A fraction, or another number that is no digit. */
export const FRACTION = 16;

/** An opening bracket. */
export const OPENS = 32;

/** A closing bracket. */
export const CLOSES = 64;

/** A letter or digit of either script. */
export const THAI_OR_LAO = 128;

/** What each code point is to `wordEnds`: one of these classes, or a digit or sign. */
export const PROSE_CLASSES: string =
  "->,t=i(==e)&ti,;(>,;(-(,&(?((-()=iu,x(}=r,i=r0tuetee]+=x)]=;{&(,0;+|==Se;rx(uf+=?,xt,r)t;2:&2+p2)&2+&2+&2+,={d02i&2+x]p>0;rlu<+&crp(t}[;a(==,re;o]s3ure:==bf=rw[=,=(,&(]de]f0b)ee=im,t>=t+mrv}swtt&t=e,[+S}iuxtugal(e=o})=e=ie=o:-=0=?=e=?==(+sfnf(===(0(===,(.a,ut(,,i===,x=]Sx=============]a=,a=========,S)=====================ua===r==u.p=)=,u}=t=f=======?==t)eee+=t==ti========et=,S[(oon((=======e========te<(>os(s.;te(.&=?,y|aruar,.aua{bba.bxo,r[t,y)),bdp]pt.d=bfebee2d=at,,?i{]yarumr2d(vait=,?tt===============e=}+tt====i=b[>(==e)&ti,;(>,;(n==t===u1]o,m],d(ra=.r+=vf=,.+tb}+])+.?aryi=,.xewi,0,+r&bf0{pd2)t!tt+exe.fi{pf,])e2)epe,!i)ed{?t,,?er]i==&,,tt.ft)d,S=er[=rvi0]=t.v0i.bg?t!i0ufe&=r{?t,]ft{.r+=r{rf)uySirbvum,.b!uao(t=ot(=t(=(t(o(=(ot=ot=(ot(ot(e(=(=(=(et(et(e(t(t(e(t=(t(t(t=(t(=t(t(t(t(=t(=(et(=t(=(et";

/** The stops that end a sentence, and the ellipsis. Each is one code unit. */
export const FULL_STOPS: string = ".։۔܁܂।॥။።᙮។᠃᠉⳹⸼。꓿꘎꛳︒﹒．｡…";

/** A letter, or a rare sign that is taken for one. */
export const LETTER = 0;

/** What must not touch an ellipsis. */
export const DANGLING = 1;

/** An ideograph or kana. */
export const IDEOGRAPH = 3;

/** White space that may break. */
export const SPACE = 4;

/** What each code point says of where a word starts: one of these classes, or nothing. */
export const START_CLASSES: string =
  "r=(f=t===0te=,[=,d=u[=urt=}=r]==u?=]}=x==eS)=r00==,y0tu++=},d=,rit.u0r3,=>,iorio===i=,}===},=>,fsr}(t==+r}(==vtr(,x=&o)o})e=etfe)[p=uut1u{i(r[=]xe]ft]?rnu=ne=rfstt,.&t&,n,[rp2)r[+t.eswtt&t=e,[eS0iuxt]y0([(e=+=,i==t})u)=d=rS&===,x=]Sx=============]a=,a=========,S)=====================ua===r==u.0e,rf===)=t=d=e=========)=[=)=&==tet========et==,S[ot(e=========e======t=t,0t)=========,?=,d=====+=+t))=t========,?=,d=====+=+t)),,=a!gSi=.!}t,r[e,yei,bxt.+t.d=bfe,+>t?&i.xnm(e+=eutrd(at,,?={!gt=ge(ot((,[===============e=fn=)t(====wt(f(t(==0te=,[(,d=t=((((=(&r[t]2d=ra=.r+=vf=,.+tb}+])+.?)]u}irp)S[f{a)2de!=t+=at.}i{p=,]&t2iept,!+)ed{?tS[,|r=n=lru[(==,,0t.ft)t,Sxer[=rvit]&t.v0i.bg?t!i=]=e&=r{?t,]ft,{f)xt.]2x=,[et=xivS+=r{rf)ruvxe,!{u{)tete=(t=(t(t(t(t=t(t=etet(t(tet(et(e(et(eoe(oet";

/** A stop that needs no space after it, or the zero width space. */
export const PARTING = 1;

/** What belongs to the word before it: a closing mark, a small kana, a sign that lengthens or repeats. */
export const TRAILING = 2;

/** A Thai or Lao vowel that is written first in its syllable. */
export const LEADING_VOWEL = 3;

/** A consonant of a script that sets no spaces. */
export const UNSPACED_CONSONANT = 4;
