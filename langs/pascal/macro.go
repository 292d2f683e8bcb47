package pascal

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A symbol is a name that {$DEFINE} or -D has defined. With a value it is one
// of Free Pascal's macros, too.
type symbol struct {
	value     []byte
	hasValue  bool
	body      *scan.File // the value, ready to be scanned
	cost      int        // what scanning the body counts against the limit
	expanding bool
}

// An expansion bounds the work done for one use of a macro in a file.
type expansion struct {
	work    int
	stopped bool
}

// predefine sets up the symbols and switches that a scan starts with.
func (l *lexer) predefine(d dialect) {
	l.symbols = map[string]*symbol{}
	l.adopt(d)
	for _, define := range l.Core.Options.Defines {
		name, value, hasValue := strings.Cut(define.Text, "=")
		name = strings.TrimSuffix(name, ":") // Free Pascal's own option is -dNAME:=VALUE
		if define.Undefine {
			delete(l.symbols, string(appendUpper(nil, []byte(name))))
		} else {
			l.define([]byte(name), &symbol{value: []byte(value), hasValue: hasValue})
		}
	}
}

func (l *lexer) adopt(d dialect) {
	for _, name := range d.symbols {
		l.define([]byte(name), &symbol{})
	}
	for _, letter := range []byte(d.switches) {
		l.switches |= switchBit(letter)
	}
}

func (l *lexer) define(name []byte, s *symbol) {
	l.symbols[string(appendUpper(nil, name))] = s
	l.anyMacro = l.anyMacro || s.hasValue
}

func (l *lexer) lookUp(name []byte) *symbol {
	var buffer [64]byte
	return l.symbols[string(appendUpper(buffer[:0], name))]
}

func (l *lexer) symbolName(d directive) ([]byte, bool) {
	name, _ := firstWord(d.argument)
	if len(name) == 0 {
		l.Core.Error(token.BadDirective, d.at, "{$"+d.name+"} needs the name of a symbol")
	}
	return name, len(name) > 0
}

// defineSymbol obeys {$DEFINE name}, {$DEFINE name := text}, and MacPascal's
// {$DEFINEC name text} and {$SETC name := expression}.
func (l *lexer) defineSymbol(d directive) {
	name, ok := l.symbolName(d)
	if !ok {
		return
	}
	_, rest := firstWord(d.argument)
	value, hasValue := bytes.CutPrefix(rest, []byte(":="))
	switch d.name {
	case "DEFINEC":
		hasValue = len(value) > 0
	case "SETC":
		value, hasValue = l.computeSetting(bytes.TrimPrefix(value, []byte("=")))
	}
	l.define(name, &symbol{value: value, hasValue: hasValue})
	l.markSymbols(d)
}

// markSymbols marks the defined symbols that a directive names.
func (l *lexer) markSymbols(d directive) {
	for p := d.argumentAt; l.Core.Options.MacroNames && p < d.argumentAt+len(d.argument); {
		end := l.SkipName(p)
		if name := l.Text[p:end]; l.lookUp(name) != nil {
			l.markSymbol(name, l.Span(p, end))
		}
		p = max(end, p+1)
	}
}

func (l *lexer) markSymbol(name []byte, at token.Span) {
	if l.ids == nil {
		l.ids = map[string]token.Serial{}
	}
	key := string(appendUpper(nil, name))
	if l.ids[key] == 0 {
		l.ids[key] = token.Serial(len(l.ids) + 1)
	}
	l.Core.MarkMacro(l.ids[key], at)
}

// macroNamed returns the macro that a word should be replaced with, or nil. A
// macro's own name stands for itself inside its body.
func (l *lexer) macroNamed(name []byte) *symbol {
	if !l.macrosOn {
		return nil
	}
	if s := l.lookUp(name); s != nil && s.hasValue && !s.expanding {
		return s
	}
	return nil
}

// expand reads a macro's body in place of its name, much like an included file.
func (l *lexer) expand(macro *symbol, use token.Span, end int) int {
	if l.macro == nil {
		l.expansion = expansion{}
		if l.Core.Options.MacroNames {
			l.markSymbol(l.Core.Bytes(use), use)
		}
	}
	if macro.body == nil {
		macro.body = l.Core.AddFile("", macro.value)
		macro.cost = estimateTokens(macro.body.Input())
	}
	l.expansion.work += macro.cost
	switch {
	case l.expansion.stopped:
	case l.expansion.work > scan.MaxExpansion:
		l.stopExpansion(use, "this macro expands to more than the limit of 1,000,000 tokens")
	case len(l.outer)-l.file.Depth >= scan.MaxNesting:
		l.stopExpansion(use, "macros are nested deeper than the limit of 1,000")
	default:
		macro.expanding = true
		body := macro.body.Input()
		body.Use = use.Pos
		return l.push(end, body, origin{file: l.file, macro: macro})
	}
	return end
}

func (l *lexer) stopExpansion(use token.Span, why string) {
	l.expansion.stopped = true
	l.Core.Error(token.ExpansionLimit, use, why)
}

// estimateTokens counts words and other characters, which is never fewer than
// the tokens. Long words and runs of blanks count extra, for the time they take.
func estimateTokens(in scan.Input) int {
	count := in.End / 256
	for p := in.SkipBlanks(0); p < in.End; count++ {
		p = in.SkipBlanks(max(in.SkipName(p), p+1))
	}
	return max(count, 1)
}
