/* A tiny calculator language. */
%option noyywrap
%{
enum { NUMBER = 256, NAME, ASSIGN, PRINT };
%}
digit   [0-9]
letter  [A-Za-z]
%%
[ \t\n]+                    ;
"#".*                       ; /* a comment */
print                       return PRINT;
{letter}({letter}|{digit})* return NAME;
{digit}+("."{digit}+)?      return NUMBER;
":="                        return ASSIGN;
[-+*/();]                   return yytext[0];
