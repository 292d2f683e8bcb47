package lexspec

import (
	"slices"
	"strings"
)

// Files for other tools look much like specifications, and are refused as what they are.

const isBison = "this is a grammar for Yacc or Bison; give the scanner's specification, whose name usually ends in .l"

var (
	jflexSign = lazily(`(?m)^(%(class|unicode|cup|cupsym|public|implements|function|standalone|eofval|line|column|char|byaccj)\b|\s*<YYINITIAL>|import java)`)
	// production matches a first rule such as "sum: sum '+' n {...} | n", which no action of Lex looks like.
	production = lazily(`(?m)^%%(?:\s|/\*(?s:.*?)\*/|//.*)*(\w+\s*:(?:\s*(?:[%\w]+|'.+?'|\{.*\}|/\*.*?\*/))*\s*\|[ \t]*[\w'])`)

	bisonDeclarations = []string{
		"token", "left", "right", "nonassoc", "precedence", "union", "type", "nterm", "define", "defines", "header", "code", "require", "skeleton", "language",
		"expect", "expect-rr", "locations", "debug", "verbose", "error-verbose", "pure-parser", "pure_parser", "glr-parser", "name-prefix", "file-prefix", "output",
		"param", "parse-param", "lex-param", "destructor", "printer", "initial-action", "token-table", "no-lines", "yacc",
	}
)

func (p *parser) refuseOtherTools() {
	if at := production().FindStringSubmatchIndex(p.text); at != nil && !strings.Contains(p.text[at[2]:at[3]], "return") {
		p.fail(at[2], isBison)
	} else if at := jflexSign().FindStringIndex(p.text); at != nil {
		p.fail(at[0], "this is a specification for JFlex or JLex, whose actions are in Java; only those for Lex and flex can be read")
	}
}

func (p *parser) refuseDeclaration(start int, word string) {
	if slices.Contains(bisonDeclarations, identifier().FindString(word)) {
		p.fail(start, isBison)
	} else {
		p.fail(start, "unknown declaration %"+word)
	}
}
