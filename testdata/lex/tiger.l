/* A language with nested constructs of its own: escapes in strings, and comments. */
%option noyywrap
%{
enum { ID = 256, INT, REAL, STRING, BAD_ESCAPE, OPEN_STRING, OPEN_COMMENT, LABEL, ASSIGN, NEQ, LE, GE, RANGE,
       ARRAY, BREAK, DO, ELSE, END, FOR, FUNCTION, IF, IN, LET, NIL, OF, THEN, TO, TYPE, VAR, WHILE };
%}
%x COMMENT STR GAP
digit  [0-9]
%%
[ \t\n]+                        ;
"//".*                          ;
"/*"                            BEGIN(COMMENT);
<COMMENT>"*/"                   BEGIN(INITIAL);
<COMMENT>.|\n                   ;
<COMMENT><<EOF>>                { BEGIN(INITIAL); return OPEN_COMMENT; }
\"                              BEGIN(STR);
<STR>\"                         { BEGIN(INITIAL); return STRING; }
<STR>\\([nt"\\]|{digit}{3})     ;
<STR>\\[ \t\n]                  BEGIN(GAP);
<STR>\\.                        return BAD_ESCAPE;
<STR>\n                         { BEGIN(INITIAL); return OPEN_STRING; }
<STR>[^"\\\n]+                  ;
<GAP>[ \t\n]+                   ;
<GAP>\\                         BEGIN(STR);
array                           return ARRAY;
break                           return BREAK;
do                              return DO;
else                            return ELSE;
end                             return END;
for                             return FOR;
function                        return FUNCTION;
if                              return IF;
in                              return IN;
let                             return LET;
nil                             return NIL;
of                              return OF;
then                            return THEN;
to                              return TO;
type                            return TYPE;
var                             return VAR;
while                           return WHILE;
^"@"[a-z]+                      return LABEL;
[a-zA-Z][a-zA-Z0-9_]*           return ID;
{digit}+|0x[0-9a-f]+            return INT;
{digit}+"."{digit}+(e[-+]?{digit}+)? return REAL;
":="                            return ASSIGN;
"<>"                            return NEQ;
"<="                            return LE;
">="                            return GE;
".."                            return RANGE;
[-+*/=<>&|.,:;()\[\]{}]         return yytext[0];
