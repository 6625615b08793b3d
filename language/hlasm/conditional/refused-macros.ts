// Well-known macros that are not supplied. A macro of the user's own by such a name is found first.
const FAMILIES: readonly [names: RegExp, reason: string][] = [
  [
    /^(ESPIE|SPIE|ESTAEX?|STAE|SETRP|ATTACHX?|DETACH|XCTLX?|IDENTIFY|ENQ|DEQ|MODESET|TESTAUTH|EXTRACT|STIMERM|TTIMER|STCKCONV|CONVTOD|SNAPX|WTL|DOM|CPOOL|IARV64|DYNALLOC|SPLEVEL|RACROUTE)$/,
    'it is a z/OS service that is not simulated',
  ],
  [
    /^(CVT|IHA[A-Z]{3,5}|IEF[A-Z0-9]{4,5}|IKJ[A-Z0-9]{3,5})$/,
    'it maps or calls a part of z/OS or TSO that is not simulated',
  ],
  [
    /^(CEEFETCH|CEERELES|CEELOAD|CEEFTCH|CEEGLOB)$/,
    'it is a macro of Language Environment that is not simulated',
  ],
  [/^(TPUT|TGET|PUTLINE|GETLINE|PUTGET)$/, 'it needs TSO; use WTO and WTOR'],
  [
    /^(READ|WRITE|CHECK|NOTE|POINT|FIND|BLDL|STOW|RDJFCB|EXCP|DECBD|ACB|RPL|EXLST|GENCB|MODCB|SHOWCB|TESTCB|ENDREQ|ERASE)$/,
    'it belongs to BSAM, BPAM, VSAM or EXCP; use DCB, GET and PUT',
  ],
  [
    /^(DTF[A-Z]{2}|EOJ|CANCEL|COMRG|PDUMP|CNTRL|PRTOV|GETIME)$/,
    'it is a macro of DOS/VSE; use DCB and RETURN, as on z/OS',
  ],
  [/^(EXEC|DFH[A-Z]{3,5})$/, 'it needs the translator of CICS or Db2'],
  [/^(CTD|CFD|PERFORM|PENTRY|PEXIT|PM|ZMFACC)$/, 'it is a macro of z390, not of z/OS'],
  [
    /^(XSAVE|XRETURN|XSNAP|XSET|XLIMD)$/,
    'of ASSIST there are only XREAD, XPRNT, XPNCH, XGET, XPUT, XDUMP and the conversions',
  ],
];

export function refusalOfMacro(name: string): string | undefined {
  return FAMILIES.find(([names]) => names.test(name))?.[1];
}
