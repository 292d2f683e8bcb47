package cpp

import (
	"fmt"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/headers"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// Names for text that is not on disk.
const (
	predefinedName  = "<built-in>"
	commandLineName = "<command line>"
)

// predefine obeys the predefined macros, -D and -U, and lines up the preludes.
func (p *Preprocessor) predefine() error {
	for name := word.PragmaOperator; name <= word.HasBuiltin; name++ {
		p.setMacro(name, &macro{builtin: true})
	}
	p.obeyText(predefinedName, headers.Target(), true)
	p.obeyText(predefinedName, []byte(p.standardMacros()), false)
	for _, define := range p.core.Options.Defines {
		name, value, hasValue := strings.Cut(strings.ReplaceAll(define.Text, "\n", " "), "=")
		if !hasValue {
			value = "1"
		}
		name, _, _ = strings.Cut(name, " ")
		bare, _, _ := strings.Cut(name, "(")
		text := "#undef " + bare + "\n"
		if !define.Undefine {
			text += "#define " + name + " " + value
		}
		p.obeyText(commandLineName, []byte(text), false)
	}
	p.preludes = p.core.Options.Preludes
	for _, name := range p.preludes {
		if _, found := p.findPrelude(name); !found {
			return fmt.Errorf("--include %s: %w", name, fs.ErrNotExist)
		}
	}
	p.enterPrelude()
	return nil
}

// obeyText obeys some directives at once, and shows nothing of them but errors.
func (p *Preprocessor) obeyText(name string, text []byte, system bool) {
	source := p.core.AddFile(name, text)
	source.System = system
	p.enter(source, notSearched)
	p.file.hidden = true
	for t := p.file.lexer.Next(); t.Kind == token.Directive; t = p.file.lexer.Next() {
		p.directive(t)
	}
	p.leave()
}

func (p *Preprocessor) findPrelude(name string) (found, bool) {
	if info, err := fs.Stat(p.core.FS(), name); err == nil && !info.IsDir() {
		return found{path: name, index: notSearched}, true
	}
	return p.search(header{name: name, isAngled: true}, false)
}

var standardVersions = map[int]string{1999: "199901L", 2011: "201112L", 2017: "201710L", 2023: "202311L"}

// standardMacros returns the definitions of C17 6.10.8.
func (p *Preprocessor) standardMacros() string {
	now := kit.BuildTime()
	text := "#define __DATE__ \"" + now.Format("Jan _2 2006") + "\"\n#define __TIME__ \"" + now.Format("15:04:05") +
		"\"\n#define __TIMESTAMP__ \"" + now.Format("Mon Jan _2 15:04:05 2006") + `"
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_EMBED_NOT_FOUND__ 0
#define __STDC_EMBED_FOUND__ 1
#define __STDC_EMBED_EMPTY__ 2
`
	if version := standardVersions[p.edition.Year]; version != "" {
		text += "#define __STDC_VERSION__ " + version + "\n"
	}
	if p.edition.Year >= 2011 {
		text += "#define __STDC_UTF_16__ 1\n#define __STDC_UTF_32__ 1\n"
	}
	if !p.edition.GNU {
		text += "#define __STRICT_ANSI__ 1\n"
	}
	return text
}

// replaceBuiltin is replace for the macros whose values are worked out.
func (p *Preprocessor) replaceBuiltin(name token.Token) bool {
	var text string
	switch name.Serial {
	case word.PragmaOperator:
		if p.walls > 0 { // it takes effect when it reaches the output
			return false
		}
		p.pragmaOperator(name)
		return true
	case word.FileMacro:
		text = quote(p.core.Position(name.Pos).File)
	case word.FileNameMacro:
		text = quote(path.Base(p.core.Position(name.Pos).File))
	case word.BaseFileMacro:
		text = quote(p.core.Main().Name)
	case word.LineMacro:
		text = strconv.Itoa(p.core.Position(name.Pos).Line)
	case word.IncludeLevelMacro:
		text = strconv.Itoa(p.file.Depth)
	case word.CounterMacro:
		text = strconv.Itoa(p.counter)
		p.counter++
	default:
		text = strconv.Itoa(p.answerQuery(name))
	}
	p.push(context{tokens: []token.Token{p.literalFor(name, text)}})
	return true
}

// literalFor returns the token that text spells, standing in for another.
func (p *Preprocessor) literalFor(name token.Token, text string) token.Token {
	t, _ := p.make([]byte(text))
	t.Pos, t.Flags = name.Pos, t.Flags|name.Flags&word.SpaceBefore|token.FromMacro
	return t
}

func quote(name string) string {
	return `"` + string(appendEscaped(nil, []byte(strings.ToValidUTF8(strings.ReplaceAll(name, "\r", "?"), "?")))) + `"`
}

// operand reads what a built-in macro has in parentheses.
func (p *Preprocessor) operand(name token.Token) ([]token.Token, bool) {
	if p.nextIsParen() {
		if tokens, closed := p.parenthesised(); closed {
			return tokens[1 : len(tokens)-1], true
		}
	}
	p.core.Error(token.BadMacroCall, p.blame(name), p.describe(name)+" needs an operand in parentheses")
	return nil, false
}

// standardAttributes gives the values of __has_c_attribute (C23 6.10.1).
var standardAttributes = map[string]int{
	"deprecated": 201904, "fallthrough": 201904, "maybe_unused": 201904, "nodiscard": 202003,
	"noreturn": 202202, "Noreturn": 202202, "unsequenced": 202207, "reproducible": 202207,
}

// answerQuery answers __has_include and its kin. Being no compiler, tokdump has
// no built-in functions and only the standard attributes.
func (p *Preprocessor) answerQuery(name token.Token) int {
	operand, ok := p.operand(name)
	switch {
	case !ok || name.Serial == word.HasAttribute || name.Serial == word.HasBuiltin:
		return 0
	case name.Serial == word.HasCAttribute && len(operand) == 1:
		return standardAttributes[strings.Trim(string(p.text(operand[0])), "_")]
	case name.Serial == word.HasCAttribute:
		return 0
	}
	if len(operand) > 0 && operand[0].Kind.IsName() {
		operand = p.expandAll(operand)
	}
	h, rest := p.headerIn(operand)
	if h.name == "" {
		p.core.Error(token.BadDirective, p.blame(name), p.describe(name)+` needs "file" or <file>`)
		return 0
	}
	f, exists := p.search(h, name.Serial == word.HasIncludeNext)
	switch {
	case !exists || f.text == nil && !p.core.WithinRoot(f.path):
		return 0
	case f.text != nil && len(p.core.Options.SystemDirs) > 0 && headers.IsForCourses(h.name): // the real system lacks it
		return 0
	case name.Serial == word.HasEmbed:
		return p.hasEmbed(f, rest, p.blame(name))
	}
	return 1
}

// definedOperator replaces "defined X" or "defined(X)" with 1 or 0. If it is
// malformed, the word is left for the parser of conditions to reject.
func (p *Preprocessor) definedOperator(operator token.Token) token.Token {
	name := p.read()
	if name.Kind == token.LParen {
		if name = p.read(); p.read().Kind != token.RParen {
			return operator
		}
	}
	switch {
	case !name.Kind.IsName():
		return operator
	case p.macro(name.Serial) != nil:
		return p.literalFor(operator, "1")
	}
	return p.literalFor(operator, "0")
}
