/* A scanner for Cool, the classroom object-oriented language, as a student would write it. */
%option noyywrap
%{
#include <stdio.h>
#include <string.h>

enum token { CLASS = 258, ELSE, FI, IF, IN, INHERITS, LET, LOOP, POOL, THEN, WHILE, CASE, ESAC, OF, DARROW, NEW, ISVOID,
             STR_CONST, INT_CONST, BOOL_CONST, TYPEID, OBJECTID, ASSIGN, NOT, LE, ERROR };

#define MAX_STR_CONST 1025
#define FAIL(message) do { cool_yylval.error_msg = (message); return ERROR; } while (0)

struct { const char *error_msg; char *symbol; int boolean; } cool_yylval;
char string_buf[MAX_STR_CONST];
char *string_buf_ptr;
int curr_lineno = 1;
static int comment_depth;

static int too_long(void) { return string_buf_ptr - string_buf >= MAX_STR_CONST - 1; }

#define KEEP(c) \
    if (too_long()) { BEGIN(BROKEN); FAIL("String constant too long"); } \
    *string_buf_ptr++ = (c)
%}

%x COMMENT STRING BROKEN

DIGIT   [0-9]
REST    [A-Za-z0-9_]

%%

 /* Comments nest. */
"--".*                  ;
"(*"                    { comment_depth = 1; BEGIN(COMMENT); }
"*)"                    FAIL("Unmatched *)");
<COMMENT>{
    "(*"                comment_depth++;
    "*)"                { if (--comment_depth == 0) BEGIN(INITIAL); }
    \n                  curr_lineno++;
    .                   ;
    <<EOF>>             { BEGIN(INITIAL); FAIL("EOF in comment"); }
}

"=>"                    { return (DARROW); }
"<-"                    { return (ASSIGN); }
"<="                    { return (LE); }
[-+*/~<=(){};:,.@]      { return (int) yytext[0]; }

(?i:class)              return CLASS;
(?i:else)               return ELSE;
(?i:fi)                 return FI;
(?i:if)                 return IF;
(?i:in)                 return IN;
(?i:inherits)           return INHERITS;
(?i:let)                return LET;
(?i:loop)               return LOOP;
(?i:pool)               return POOL;
(?i:then)               return THEN;
(?i:while)              return WHILE;
(?i:case)               return CASE;
(?i:esac)               return ESAC;
(?i:of)                 return OF;
(?i:new)                return NEW;
(?i:isvoid)             return ISVOID;
(?i:not)                return NOT;
t(?i:rue)|f(?i:alse)    { cool_yylval.boolean = yytext[0] == 't'; return BOOL_CONST; }
{DIGIT}+                { cool_yylval.symbol = strdup(yytext); return INT_CONST; }
[A-Za-z]{REST}*         {
                            cool_yylval.symbol = strdup(yytext);
                            return yytext[0] >= 'a' ? OBJECTID : TYPEID;
                        }

\"                      { string_buf_ptr = string_buf; BEGIN(STRING); }
<STRING>\"              { *string_buf_ptr = '\0'; cool_yylval.symbol = strdup(string_buf); BEGIN(INITIAL); return STR_CONST; }
<STRING>\n              { curr_lineno++; BEGIN(INITIAL); FAIL("Unterminated string constant"); }
<STRING><<EOF>>         { BEGIN(INITIAL); FAIL("EOF in string constant"); }
<STRING>\\(.|\n)        {
                            char c = yytext[1];
                            switch (c) {
                            case 'n': c = '\n'; break;
                            case 't': c = '\t'; break;
                            case '\n': curr_lineno++; break;
                            case '0': BEGIN(BROKEN); FAIL("String contains null character");
                            }
                            KEEP(c);
                        }
<STRING>.               { KEEP(yytext[0]); }

 /* After a mistake, the rest of the string is passed over. */
<BROKEN>\"|\n           { if (*yytext == '\n') curr_lineno++; BEGIN 0; }
<BROKEN>\\(.|\n)|.      ;

\n                      curr_lineno++;
[ \t\r\f\v]+            ;
.                       FAIL(yytext);
