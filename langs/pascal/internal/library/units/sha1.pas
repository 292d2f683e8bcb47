unit sha1;
interface

function SHA1String(S: string): Anything;
function SHA1Print(Digest: AnyArray): string;

implementation
end.
