package gen

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A feature is something that a scanner must know in order to read a token. It
// is given by its own name, and then by those of the families that it is part of.
type feature []string

// wordPrefix keeps a reserved word such as C's char apart from the class of that name.
const wordPrefix = "keyword:"

func wordFeature(word string) feature { return feature{wordPrefix + word, token.ClassKeyword.String()} }

// A form is a way to write a token that a subset of the language may lack.
type form struct {
	names    string // of the feature
	language string // empty for all
	classes  string // empty for all
	pattern  *regexp.Regexp
}

func newForm(names, language, classes, pattern string) form {
	return form{names, language, classes, regexp.MustCompile("(?s)" + pattern)}
}

// forms is a function so that the other commands do not pay for the patterns.
func forms() []form {
	const number, quoted = "integer real", "string char"
	return []form{
		newForm("underscore", "", "identifier typename", `_`),
		newForm("escaped-word", "pascal", "identifier", `^&`),
		newForm("line-splice", "c", "", `\\\n`),
		newForm("replacement-character", "ada", "string integer real operator", `^[%!]|^[\d_]+:`),

		newForm("exponent", "", number, `^[\d_.]+[eE]|#[eE][-+]?\d+$|^0[xX].*[pP]`),
		newForm("bare-exponent exponent", "", number, `^[\d_]+[eE]`),
		newForm("real", "pascal", "integer", `^\d+[eE]`), // one that is cut short
		newForm("bare-point", "", "real", `^\.|^\d+\.(\D|$)`),
		newForm("digit-separator", "", number, `[_']`),
		newForm("hex radix-number", "", number, `^(\$|0[xX])`),
		newForm("hex radix-number", "pascal", "string", `#\$`),
		newForm("binary radix-number", "", number, `^(%|0[bB])`),
		newForm("octal radix-number", "pascal", number, `^&`),
		newForm("octal radix-number", "c", "integer", `^0\d`),
		newForm("based-literal", "ada", number, `^[\d_]+[#:]`),
		newForm("suffix", "c", "integer", `(?i)(u|l|wb)$`),
		newForm("suffix", "c", "real", `(?i)[fl]$`),

		newForm("empty-string string", "", "string", `^(''|"")$`),
		newForm("doubled-quote", "", "string", `^\$?'[^']*''|^"[^"\\]*""|^%[^%]*%%`),
		newForm("string-piece", "pascal", "string", `(^|')[#^]`),
		newForm("multiline-string", "pascal", "string", `\n`),
		newForm("interpolated-string", "pascal", "string", `^\$`),
		newForm("prefix", "c", quoted, `^\w`),
		newForm("escape", "c", quoted, `\\([^\n]|$)`),
		newForm("numeric-escape escape", "c", quoted, `\\[1-7xuU]`),
		newForm("rare-escape escape", "c", quoted, `\\[abfv?]`),

		newForm("{ comment", "", "comment", `^\{|^\(\*.*\}$`),
		newForm("(* comment", "", "comment", `^\(\*|^\{.*\*\)$`),
		newForm("/* comment", "", "comment", `^/\*`),
		newForm("// line-comment comment", "", "comment", `^//`),
		newForm("-- line-comment comment", "", "comment", `^--`),
		newForm("mixed-comment", "", "comment", `^\{.*\*\)$|^\(\*.*\}$`),
		newForm("nested-comment", "", "comment", `^\{.*\{|^\(\*.*\(\*|^/\*.*/\*`),
	}
}

func (f form) fits(language string, class token.Class, text string) bool {
	return (f.language == "" || f.language == language) &&
		(f.classes == "" || slices.Contains(strings.Fields(f.classes), class.String())) &&
		f.pattern.MatchString(text)
}

// A piece is a token, a comment or a diagnostic.
type piece struct {
	kind     token.Kind
	from, to int
	features []feature
}

// pieces scans some source. It also returns the text that their offsets are in,
// where every line end is an LF.
func (g *generator) pieces(source string) (pieces []piece, text string) {
	options := scan.Options{Dialect: g.dialect, Comments: true, Diagnostics: true}
	s, err := scan.Read(g.language, "test", strings.NewReader(source), options)
	if err != nil {
		return nil, source
	}
	defer s.Close()
	text = string(s.Main().Text())
	var last token.Token
	for t := range s.All() {
		if t.Kind == token.EOF {
			break
		}
		if !t.Kind.IsDiagnostic() || t.Pos != last.Pos { // the error 5e has the forms of a number
			last = t
		}
		from := s.Main().Offset(t.Pos)
		to := min(from+int(t.Len), len(text))
		features := append(g.identity(s, t, text[from:to]), g.formsOf(last.Class(), text[from:to])...)
		pieces = append(pieces, piece{t.Kind, from, to, features})
	}
	return pieces, text
}

// identity returns the features that say what a record is, whatever its form.
func (g *generator) identity(s *scan.Scanner, t token.Token, written string) []feature {
	switch class := t.Class(); class {
	case token.ClassError, token.ClassWarning:
		return []feature{{string(s.Diagnostic(t).Problem), class.String()}}
	case token.ClassKeyword:
		return []feature{wordFeature(s.KindName(t.Kind))}
	case token.ClassOperator: // (. needs both itself and the [ that it stands for
		return []feature{{s.KindName(t.Kind), class.String()}, g.spelling(written, s.KindName(t.Kind))}
	case token.ClassTypeName:
		return []feature{{token.ClassIdentifier.String()}}
	case token.ClassComment: // its form says all
		return nil
	default:
		return []feature{{class.String()}}
	}
}

func (g *generator) formsOf(class token.Class, written string) (features []feature) {
	for _, f := range g.forms {
		if f.fits(g.language.Name, class, written) {
			features = append(features, strings.Fields(f.names))
		}
	}
	return features
}

// spelling returns the feature of an operator as it is written.
func (g *generator) spelling(written, standard string) feature {
	written = strings.ReplaceAll(written, "\\\n", "")
	names := feature{written, token.ClassOperator.String()}
	switch {
	case written == standard || g.language.Name == "ada":
		return names
	case strings.HasPrefix(written, "??"):
		return append(names, "trigraph")
	}
	return append(names, "digraph")
}
