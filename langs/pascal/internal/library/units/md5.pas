unit md5;
interface

function MD5String(S: string): Anything;
function MD5Print(Digest: AnyArray): string;

implementation
end.
