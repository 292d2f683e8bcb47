package directive

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Symbol is a name that {$DEFINE} or -D has defined. With a value it is one
// of Free Pascal's macros, too.
type Symbol struct {
	Value     []byte
	hasValue  bool
	Expanding bool // its value is being read

	// The lexer sets these at a macro's first use.
	Body *scan.File // the value, ready to be scanned
	Cost int        // what scanning the body counts against the limit
}

// predefine sets up the symbols and switches that a scan starts with.
func (s *State) predefine(d word.Dialect) {
	s.symbols = map[string]*Symbol{}
	s.adopt(d)
	for _, define := range s.core.Options.Defines {
		name, value, hasValue := strings.Cut(define.Text, "=")
		name = strings.TrimSuffix(name, ":") // Free Pascal's own option is -dNAME:=VALUE
		if define.Undefine {
			delete(s.symbols, string(word.AppendUpper(nil, []byte(name))))
		} else {
			s.define([]byte(name), &Symbol{Value: []byte(value), hasValue: hasValue})
		}
	}
}

func (s *State) adopt(d word.Dialect) {
	for _, name := range d.Symbols {
		s.define([]byte(name), &Symbol{})
	}
	for _, letter := range []byte(d.Switches) {
		s.switches |= switchBit(letter)
	}
}

func (s *State) define(name []byte, symbol *Symbol) {
	s.symbols[string(word.AppendUpper(nil, name))] = symbol
	s.AnyMacro = s.AnyMacro || symbol.hasValue
}

func (s *State) lookUp(name []byte) *Symbol {
	var buffer [64]byte
	return s.symbols[string(word.AppendUpper(buffer[:0], name))]
}

func (s *State) symbolName(d Directive) ([]byte, bool) {
	name, _ := word.Cut(d.argument)
	if len(name) == 0 {
		s.core.Error(token.BadDirective, d.at, "{$"+d.name+"} needs the name of a symbol")
	}
	return name, len(name) > 0
}

// defineSymbol obeys {$DEFINE name}, {$DEFINE name := text}, and MacPascal's
// {$DEFINEC name text} and {$SETC name := expression}.
func (s *State) defineSymbol(d Directive) {
	name, ok := s.symbolName(d)
	if !ok {
		return
	}
	_, rest := word.Cut(d.argument)
	value, hasValue := bytes.CutPrefix(rest, []byte(":="))
	switch d.name {
	case "DEFINEC":
		hasValue = len(value) > 0
	case "SETC":
		value, hasValue = s.computeSetting(bytes.TrimPrefix(value, []byte("=")))
	}
	if hasValue && bytes.Contains(value, []byte("//")) && d.closesOnLaterLine() { // the line end closes the comment
		value = append(slices.Clip(value), '\n')
	}
	s.define(name, &Symbol{Value: value, hasValue: hasValue})
	s.markSymbols(d)
}

// markSymbols marks the defined symbols that a directive names.
func (s *State) markSymbols(d Directive) {
	for p := d.argumentAt; s.core.Options.MacroNames && p < d.argumentAt+len(d.argument); {
		end := d.in.SkipName(p)
		if name := d.in.Text[p:end]; s.lookUp(name) != nil {
			s.MarkSymbol(name, d.in.Span(p, end))
		}
		p = max(end, p+1)
	}
}

// MarkSymbol marks a place that names a symbol, for the cross-reference.
func (s *State) MarkSymbol(name []byte, at token.Span) {
	if s.ids == nil {
		s.ids = map[string]token.Serial{}
	}
	key := string(word.AppendUpper(nil, name))
	if s.ids[key] == 0 {
		s.ids[key] = token.Serial(len(s.ids) + 1)
	}
	s.core.MarkMacro(s.ids[key], at)
}

// MacroNamed returns the macro that a word should be replaced with, or nil. A
// macro's own name stands for itself inside its body.
func (s *State) MacroNamed(name []byte) *Symbol {
	if !s.MacrosOn {
		return nil
	}
	if symbol := s.lookUp(name); symbol != nil && symbol.hasValue && !symbol.Expanding {
		return symbol
	}
	return nil
}
