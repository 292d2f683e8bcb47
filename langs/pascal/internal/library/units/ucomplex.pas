unit ucomplex;
interface

function cinit(Re, Im: Real): Anything;
function cmod(Z: Anything): Real;
function carg(Z: Anything): Real;
function cong(Z: Anything): Anything;
function cinv(Z: Anything): Anything;
function cexp(Z: Anything): Anything;
function cln(Z: Anything): Anything;
function csqr(Z: Anything): Anything;
function csqrt(Z: Anything): Anything;
function ccos(Z: Anything): Anything;
function csin(Z: Anything): Anything;
function ctg(Z: Anything): Anything;
function cstr(Z: Anything; Width: Integer = 0; Decimals: Integer = 0): string;

implementation
end.
