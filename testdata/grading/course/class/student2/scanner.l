/* A sample submission that lacks <= and takes "1." for a number. */
%option noyywrap yylineno noinput nounput
%x COMMENT
%{
enum { LET = 1, PRINT, NAME, NUMBER, STRING, OPERATOR, ERROR };
static const char *kinds[] = {"", "LET", "PRINT", "NAME", "NUMBER", "STRING", "OPERATOR", "ERROR"};
%}
%%
let                     return LET;
print                   return PRINT;
[a-z][a-z0-9]*          return NAME;
[0-9]+("."[0-9]*)?      return NUMBER;
\"[^"\n]*\"             return STRING;
":="|[-+*/()<;]         return OPERATOR;
[ \t\r\n]+              ;
"/*"                    BEGIN(COMMENT);
<COMMENT>"*/"           BEGIN(INITIAL);
<COMMENT>.|\n           ;
.                       return ERROR;
%%
int main(int argc, char **argv) {
    if (argc != 2 || !(yyin = fopen(argv[1], "r")))
        return 2;
    for (int kind; (kind = yylex());)
        printf("%d %s %s\n", yylineno, kinds[kind], yytext);
    return 0;
}
