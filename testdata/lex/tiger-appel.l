/* A scanner for Tiger, as a student of Appel's "Modern Compiler Implementation in C" would write it. */
%{
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ID = 257, STRING, INT, COMMA, COLON, SEMICOLON, LPAREN, RPAREN, LBRACK, RBRACK, LBRACE, RBRACE, DOT, PLUS, MINUS,
       TIMES, DIVIDE, EQ, NEQ, LT, LE, GT, GE, AND, OR, ASSIGN, ARRAY, IF, THEN, ELSE, WHILE, FOR, TO, DO, LET, IN, END, OF,
       BREAK, NIL, FUNCTION, VAR, TYPE, BAD };

union { int ival; char *sval; } yylval;
int charPos = 1, EM_tokPos;
static int nesting = 0, escaped_badly;
static char *text;
static size_t used, room;

static const struct { const char *word; int token; } keywords[] = {
    {"array", ARRAY}, {"if", IF}, {"then", THEN}, {"else", ELSE}, {"while", WHILE}, {"for", FOR}, {"to", TO}, {"do", DO},
    {"let", LET}, {"in", IN}, {"end", END}, {"of", OF}, {"break", BREAK}, {"nil", NIL}, {"function", FUNCTION},
    {"var", VAR}, {"type", TYPE},
};

int yywrap(void) { charPos = 1; return 1; }
void adjust(void) { EM_tokPos = charPos; charPos += yyleng; }
void EM_error(int pos, const char *message) { fprintf(stderr, "%d: %s\n", pos, message); }

static void append(char c)
{
    if (used + 1 >= room) {
        text = realloc(text, room = 2 * room + 16);
        if (text == NULL) { EM_error(EM_tokPos, "out of memory"); exit(1); }
    }
    text[used++] = c;
    text[used] = '\0';
}

static int lookup(const char *name);
#define YY_USER_ACTION adjust();
%}

%x COMMENT STR

%%
[ \t\r\n]+              { continue; }
"/*"                    { nesting++; BEGIN COMMENT; }
<COMMENT>"/*"           { nesting++; }
<COMMENT>"*/"           { nesting--; if (!nesting) BEGIN INITIAL; }
<COMMENT><<EOF>>        { EM_error(EM_tokPos, "unclosed comment"); yyterminate(); }
<COMMENT>.|\n           { }

[a-zA-Z][a-zA-Z0-9_]*   { return lookup(yytext); }
[0-9]+                  { yylval.ival = atoi(yytext); return yyleng > 9 ? BAD : INT; }
":="                    { return ASSIGN; }
[<>]=?|"<>"             {
                            if (strcmp(yytext, "<>") == 0) return NEQ;
                            return (yytext[0] == '<' ? LT : GT) + (yyleng == 2);
                        }
[-,:;()\[\]{}.+*/=&|]   {
                            static const char signs[] = ",:;()[]{}.+-*/=";
                            switch (*yytext) {
                            case '&': return AND;
                            case '|': return OR;
                            default: return COMMA + (strchr(signs, *yytext) - signs);
                            }
                        }

\"                      { used = 0; escaped_badly = 0; BEGIN STR; }
<STR>\"                 { BEGIN INITIAL; yylval.sval = text; if (escaped_badly) return BAD; return STRING; }
<STR>\\[nt"\\]          { append(yytext[1] == 'n' ? '\n' : yytext[1] == 't' ? '\t' : yytext[1]); }
<STR>\\[0-9]{3}         { int code = atoi(yytext + 1); if (code > 255) escaped_badly = 1; else append(code); }
<STR>\\[ \t\n]          {
                            int c;
                            while ((c = input()) != 0 && c != EOF && isspace(c))
                                ;
                            if (c != '\\') { escaped_badly = 1; if (c > 0) unput(c); }
                        }
<STR>\\.?               { EM_error(EM_tokPos, "illegal escape"); escaped_badly = 1; }
<STR>\n                 { EM_error(EM_tokPos, "unclosed string"); BEGIN INITIAL; return BAD; }
<STR><<EOF>>            { EM_error(EM_tokPos, "unclosed string"); BEGIN INITIAL; return BAD; }
<STR>[^"\\\n]+          { char *p = yytext; while (*p) append(*p++); }

.                       { EM_error(EM_tokPos, "illegal token"); }
%%
static int lookup(const char *name)
{
    for (size_t i = 0; i < sizeof keywords / sizeof keywords[0]; i++)
        if (!strcmp(name, keywords[i].word))
            return keywords[i].token;
    yylval.sval = strdup(name);
    return ID;
}
