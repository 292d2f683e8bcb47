/* Branching statements, with relational operators, identifiers and numbers. */
%option noyywrap
%{
enum { IF = 256, THEN, ELSE, ID, NUMBER, RELOP };
%}
digits  [[:digit:]]+
%%
[[:space:]]+                            { /* no token */ }
if                                      { return (IF); }
then                                    { return (THEN); }
else                                    { return (ELSE); }
[[:alpha:]][[:alnum:]]*                 { return (ID); }
{digits}(\.{digits})?(E[+-]?{digits})?  { return (NUMBER); }
"<"   |
"<="  |
"="   |
"<>"  |
">"   |
">="                                    { return (RELOP); }
