// Small programs, each of which teaches one thing, with the view that shows it.

import { newState, type State } from "./state";

function example(view: string, name: string, text: string, ...more: [name: string, text: string][]): State {
  return newState([{ name, text }, ...more.map(([name, text]) => ({ name, text }))], { views: view });
}

export const first = example(
  "tokens",
  "range.pas",
  `program Range;
{ At "1." a scanner cannot yet tell a real from a range.
  It looks one character further. Try 1.10 instead. }
var
  squares: array [1..10] of real;
  i: integer;
begin
  for i := 1 to 10 do
    squares[i] := i * i * 1.0
end.
`,
);

export const examples: Record<string, State> = {
  "1..10 is three tokens": first,
  "A typedef name": example(
    "tokens",
    "typedef.c",
    `/* "T * p" declares a pointer only if T is a type, so the
   scanner must know. Change "typedef int" to "int *p,". */
typedef int T;

int main(void) {
  T * p;
  return 0;
}
`,
  ),
  "An include and a pragma": example(
    "listing",
    "include.c",
    `/* The tokens of size.h arrive where it is included.
   Its pragma keeps it from being read twice. */
#include "size.h"
#include "size.h"

int table[SIZE];
`,
    ["size.h", "#pragma once\n#define SIZE 8\nenum colour { red, green };\n"],
  ),
  "A runaway comment": example(
    "listing",
    "runaway.pas",
    `program Runaway;
var total: integer;
begin
  total := 0;      { this comment lacks its end
  total := total + 1;   { so it runs to here }
  writeln(total)
end.
`,
  ),
  "A repair": example(
    "tree",
    "repair.pas",
    `program Repair;
{ The parser adds what is missing, and goes on. Press Repair. }
var count: integer;
begin
  count := 3;
  if count > 2
    writeln('many');
  writeln(cuont)
end.
`,
  ),
  "A hidden name": example(
    "scopes",
    "hidden.pas",
    `program Hidden;
{ One entry in the symbol table, but two declarations.
  Choose each n in the table to see its uses. }
var n: real;

procedure Show(n: char);
begin
  writeln(n)
end;

begin
  n := 1.5;
  Show('x');
  writeln(n * 2)
end.
`,
  ),
  "An overloading": example(
    "scopes",
    "overload.adb",
    `--  Two functions share a name. The type that is wanted
--  chooses between them: choose each Half in the table.
procedure Overload is
   function Half (N : Integer) return Integer is (N / 2);
   function Half (N : Integer) return Float is (Float (N) / 2.0);

   Whole : Integer := Half (7);
   Exact : Float := Half (7);
begin
   Exact := Exact + Float (Whole);
end Overload;
`,
  ),
};
