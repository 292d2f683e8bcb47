/* Runaway strings and comments as error tokens, so that a parser hears of one
   mistake and not of the pieces. */
%option noyywrap
%{
enum { STRING = 256, WORD, RUNAWAY_STRING, RUNAWAY_COMMENT };
%}
%x COMMENT
inside  ([^"\\\n]|\\.)*
%%
[ \t\n]+        ;
[a-z]+          return WORD;
\"{inside}\"    return STRING;
\"{inside}      return RUNAWAY_STRING;
"/*"            BEGIN(COMMENT);
<COMMENT>{
    "*/"        BEGIN(INITIAL);
    .|\n        ;
    <<EOF>>     { BEGIN(INITIAL); return RUNAWAY_COMMENT; }
}
