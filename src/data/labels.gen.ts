// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** Visible letters, digits and pictographs. */
export const INITIAL: string =
  "ra;f,&+,&rxte=+=)=i,f=,d=ry&)pxif===!=i=tt)==+==e===,)=.e=!0}w+=r+=t+r?tt]e,0))r[r0,i&)t={e==dtfdt=a==,x,[.?0=xr0?t)=i,+)=?=e=,f,?f0i,}=far&u&u+e=,t=f&)&=a)}ttt,+=f==e)e=a=[t=e)p&=}+)tt,+=f=t=t=t,d)==f&tea?=e=,+=f=t=ie=,t=dt)&?=0}ttt,+=f=t=ie=,xt=e)&==,===+ee=)et===teteeep,+=,i&,i}=e=,f=ae=,&e=ttt)&a=)}=e=,f=&=ie=,xe=t)&=t,=?=e=r?t=a=ie}e)&&+i,te,}=?==tf,d&,=ra=tpf?&rft===i=,}===&=t?=ti==?&t),a=,d&,+}=r),0i2er0,)0++))e=etfe)[p==&+r+==i=tr0={et,y}=)tf===)tr?=)tr==)tf===)td=u?=)t]eriaa.+t+erwpt,==,&i]0e0f,t[,ex,tx[=edu)re=)=e&r+&+.?fitrt==i]+&,drfr}ti0rp),&+&r+,f?uir0&+&[=.[rd,=}e&r?,x[u},&r),p&eu=t0ir0ter?)=+=te=iSaua,u+t+tr+t+t}=======,dtui=f==ee=fe)t+)[ie=fud=p=rf=[=d,={t=)=t&==ei)========)=0t)ii)=,=r?0+dt,!dtp=w+=,?0)evf=,yft&=?=u&)=i?=t=ttt=)=t==tt=e=et}ei===ip0tt==t==,t=tt,t+===teti=tt)t0titt=it===t,)ti+=)t=)=t=t+==t=====+=e=+=&td=t=)===)e==0trae?=x=x=,b)tryde,etue=)=w&,yi+)etpr+==i=tu}f=a,f?f=f=f=f=f=f=f=f]a=r,ie,??++t+e.++e=.&=)ir0=ue=r&,=,araabf===,!+r,.aua2yv[]erxt,r[e,p,)rda,dt]arf?t{ft.e)=x,==e=)=,f,[u)xut,p&,}+e==t=r+&,f,?,[frd,p0+i=,?=r?,fe=})&+,fe=eut==ettit===,}et0fep+t+t+?f=f=r0=xttt2e[&+u2v)p,f)u=rbw),!xt{&r+fpii==&=[=i===t=t={pr=,!0,tuatu+r}p2)i=!f,e&f,&+,&0u&=,xe+t+t+terep=,&=,e=t=dtxrt20]iui,r0,[eu=rd,a[,xir+&,xtr))}=ir&bxt&+r))r))r}}u)p0=d=f=t=0=d=f=teu)p,.f?,+&},}+=r&=xua+t==rp=te=t,f&,f?,d]=,e=t&,+&,&+,&r+u}+tua=d)=e=,[r&,[e,[re}=,p,0u+&,+&,e[,t{x]?ufue[ue[r)p&+r+?,f,,&r&+ta+,=,+,=,[&=},+r&,trx,i,0,fpuirx&=tt=[r[,a,?f&?r)d&)=t=}ree=prax)00==re,t=,?,etudf===)=d=&frd,=&0}ttt,+=f=t=ie=,t=pi,x&==t==r+==,?===rpui,t)i&ie,xra,)t==}&w+rdr?)r)ra,)=0&r+r0[=f&+,),p,0,i&+fS?rp2)]&,i}t=t}=t=,}d===x&]+}trfa===,p=&r}f=,i=0rx,e=,t]?,==Sir=d&+?=ri,==d&,},x{af=t=r+,i=?&++=t=,ax=f&+rp)&f=,yx,ed==[=rt,p&.+=]d],&{+{aivdp,.fw]?{=d]wa,=+,?,uS0ir!frr2?,x,t&2w+r2?f,d=&+]d=&+,x,traa)p&?,ii,e,var[e&v+ua,a,?t,?rp]0i=]t[uat==xi?r]g0r)rt.d2e[],txuer{.[)=f=t=,]??=,[et=xif,wpw]){0i[e?f&,]b+&!y+.i=]f=tt=ttt)=p===f=]==)t}=f=,p=)=i==ef=,2i=,?=,?=,d=,?=,d=,?=,d=,?=,d=,?=}tut2ga!txfu+uerauxbtr[&ft&)=,{=,x,trp)&r,+,p)&g+,xt0vi,d=e=t=fti?tgaf=)=t=d=viu0])f=)&.]+)=,0=t==t==&=)====+=)======e=t==t==========t==t)=f=)=)===&=,=ie=i=,=,{}=rf){)pdtd=xtri&{atptx=t&,)uf,0d&=,)=t?=)?,f+Spt{att=et.ete=)i,,x=ud0+=,}ftt}p=t)t=)t[tt=}t?=iepe}et===)=+=e=+.+ra]+i}t,=e==+t[gp,i,0)u}}&+r}},xtp)tx?rfprd=&=S?.}}xbt,ya&+]2xtg!ba,a,.2d=,Swxtr..=drwxSytr.x{wt,!y0irbv&vbw+u!2a,..gba(";

/** What each code point is to `wordEnds`. */
export const PROSE_CLASSES: string =
  "->,t=i(==e)&ti,;(>,;(-(,&(?((-()=iu,x(}=r,i=r0tuetee]+=x)]=;{&(,0;+|==Se;rx(uf+=?,xt,r)t;2:&2+p2)&2+&2+&2+,={d02i&2+x]p>0;rlu<+&crp(t}[;a(==,re;o]s3ure:==bf=rw[=,=(,&(]de]f0b)ee=im,t>=t+mrv}swtt&t=e,[+S}iuxtugal(e=o})=e=ie=o:-=0=?=e=?==(+sfnf(===(0(===,(.a,ut(,,i===,x=]Sx=============]a=,a=========,S)=====================ua===r==u.p=)=,u}=t=f=======?==t)eee+=t==ti========et=,S[(oon((=======e========te<(>os(s.;te(.&=?,y|aruar,.aua{bba.bxo,r[t,y)),bdp]pt.d=bfebee2d=at,,?i{]yarumr2d(vait=,?tt===============e=}+tt====i=b[>(==e)&ti,;(>,;(n==t===u1]o,m],d(ra=.r+=vf=,.+tb}+])+.?aryi=,.xewi,0,+r&bf0{pd2)t!tt+exe.fi{pf,])e2)epe,!i)ed{?t,,?er]i==&,,tt.ft)d,S=er[=rvi0]=t.v0i.bg?t!i0ufe&=r{?t,]ft{.r+=r{rf)uySirbvum,.b!uao(t=ot(=t(=(t(o(=(ot=ot=(ot(ot(e(=(=(=(et(et(e(t(t(e(t=(t(t(t=(t(=t(t(t(t(=t(=(et(=t(=(et";

/** A letter, or a rare sign that is taken for one. */
export const LETTER = 0;

/** What must not touch an ellipsis. */
export const DANGLING = 1;

/** An ideograph or kana. */
export const IDEOGRAPH = 3;

/** White space that may break. */
export const SPACE = 4;
