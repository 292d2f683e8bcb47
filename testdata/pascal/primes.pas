program Primes(output);
{ Prints the primes up to Limit, by the sieve of Eratosthenes. }

const
  Limit = 1000;
  PerLine = 12;

type
  Candidate = 2..Limit;
  Link = ^Node;
  Node = record
    value: Candidate;
    next: Link
  end;

var
  crossedOut: array [Candidate] of Boolean;
  first, last: Link;
  n, multiple, count: integer;

procedure Remember(prime: Candidate);
var
  fresh: Link;
begin
  new(fresh);
  fresh^.value := prime;
  fresh^.next := nil;
  if first = nil then first := fresh else last^.next := fresh;
  last := fresh
end;

begin
  first := nil;
  for n := 2 to Limit do crossedOut[n] := false;
  for n := 2 to Limit do
    if not crossedOut[n] then
    begin
      Remember(n);
      multiple := n * n; (* smaller multiples are gone already *)
      while multiple <= Limit do
      begin
        crossedOut[multiple] := true;
        multiple := multiple + n
      end
    end;

  count := 0;
  repeat
    write(first^.value: 5);
    count := count + 1;
    case count mod PerLine of
      0: writeln;
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11: write(',')
    end;
    first := first^.next
  until first = nil;
  writeln('That''s ', 100.0 * count / Limit: 4: 1, '% of them.')
end.
