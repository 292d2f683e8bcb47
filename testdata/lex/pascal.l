/* ISO 7185 Pascal. It finds the same tokens as the hand-coded scanner does. */
%option noyywrap case-insensitive
%{
enum { KEYWORD = 256, IDENTIFIER, INTEGER, REAL, STRING, OPERATOR };
%}
%x COMMENT
digits  [0-9]+
scale   e[+-]?{digits}
%%
[ \t\n\f\v]+                        ;
"{"|"(*"                            BEGIN(COMMENT);
<COMMENT>"}"|"*)"                   BEGIN(INITIAL);
<COMMENT>.|\n                       ;
and|array|begin|case|const|div|do|downto|else|end|file|for      |
function|goto|if|in|label|mod|nil|not|of|or|packed|procedure    |
program|record|repeat|set|then|to|type|until|var|while|with     return KEYWORD;
[a-z][a-z0-9]*                      return IDENTIFIER;
{digits}                            return INTEGER;
{digits}("."{digits}{scale}?|{scale})  return REAL;
'([^'\n]|'')+'                      return STRING;
"<>"|"<="|">="|":="|".."|"(."|".)"  |
[-+*/=<>[\].,:;^@()]                return OPERATOR;
