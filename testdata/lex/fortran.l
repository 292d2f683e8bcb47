/* Blanks mean nothing in old Fortran, so DO 10 J = 1,100 starts a loop, while
   DO 10 J = 1.100 assigns to a variable called DO10J. Only the comma tells. */
%option noyywrap case-insensitive
%{
enum { DO = 256, NAME, INTEGER, REAL };
%}
word  [A-Z0-9 ]
%%
^C.*                            ; /* a comment card */
[ \n]                           ;
DO/{word}+={word}+,             return DO;
[A-Z]({word}*[A-Z0-9])?         return NAME;
[0-9]+                          return INTEGER;
[0-9]+"."[0-9]*                 return REAL;
[=,]                            return yytext[0];
