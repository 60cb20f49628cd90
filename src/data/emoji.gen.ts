// Written by `npm run generate` from Unicode 18.0.0 (see LICENSE-UNICODE). Do not edit.

/** Emoji characters, less digits, regional indicators and other parts of sequences. */
export const EMOJI_PICTOGRAPH: string =
  "w?()=r!y[=p=g}=,+=.&+dt,!dtp=w+=,?0)evf=,yft&=?=u&)=i?=t=ttt=)=t==tt=e=et}ei===ip0tt==t==,t=tt,t+===teti=tt)t0titt=it===t,)ti+=)t=)=t=t+==t=====+=e=+=&td=t=)===)e==0trae?=x=x=,b)tryde,etue=)=.2&=p=rb?===r!.y&=v&=batptx=t&{+t,f=,)=t?,itwxrtt{att=et.ete=)i,,x=ud0+=,}ftt}p=t)t=)t[tt=}t?=iepe}et===)=+=e=+.+ra]+i}tit&e==te=t&,yep)=,u0rd=&=S?{a[e]f==e,t=[ep,!.v]i(";

/** What is drawn as an emoji by default. */
export const EMOJI_PRESENTATION: string =
  "rv,&ov[)e=t=r]?t,itutpr0=,e=[=}t,=tit}=i=,i=ft==)=t=f=)t,p=re===)e==u[e,}=x=uS0tue=)=r!g]x=v&=Sx=t&]0,&==,}=,)=ti=e,itwxr=p?=]+=,+pr0)ip,=e=e]f===S0tud[)=,},t=,&t[=.+.ira]++=eetit)0tf?,yep)=,u0rd=&=S?{a[e]f==e,t=[ep,!.v]i(";

/** What takes a skin tone. */
export const EMOJI_MODIFIER_BASE: string =
  "u,2[(g0=a)rb!uf=upet=te2itt0,i,ee=)e=ef===,}=v?t)=,i=)twxeei.e=ae?=0=r2d=t=}}+=?&teu}=u[t=t==,=e=[,yier&0,!.v]i(";
