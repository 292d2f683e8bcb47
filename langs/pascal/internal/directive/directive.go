// Package directive obeys Pascal's directives, such as {$IFDEF Debug} and {$I file}.
// It keeps their state; the lexer finds them, and reads or skips the text as told.
package directive

import (
	"bytes"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A State is what directives change.
type State struct {
	Features     word.Features // of the dialect
	Conditionals kit.Conditionals
	RawDepth     int    // conditionals open in a raw scan, which obeys none
	TextBlock    string // how the lines of a long string end

	core     *scan.Core
	symbols  map[string]*Symbol      // by upper-case name
	ids      map[string]token.Serial // likewise, for marks
	MacrosOn bool
	AnyMacro bool // some symbol has a value

	undecided token.Span // the last condition that could not be worked out

	switches      switchSet
	savedSwitches []switchSet

	finder      kit.Finder
	includeDirs []string // from {$INCLUDEPATH}
}

// New returns the state that a scan starts in.
func New(core *scan.Core, d word.Dialect) State {
	s := State{Features: d.Features, core: core, finder: kit.Finder{Core: core}}
	s.Conditionals = kit.Conditionals{Core: core, If: "{$IF} or {$IFDEF}", Else: "{$ELSE}", EndIf: "{$ENDIF}"}
	if !core.Options.Raw {
		s.predefine(d)
	}
	return s
}

// A Directive is a comment that begins with '$'.
type Directive struct {
	name       string // in upper case; "" if it is not one that is acted on
	argument   []byte // the rest, less blanks at either end
	argumentAt int
	in         *scan.Input
	at         token.Span
}

// Parse reads the directive whose text runs from a '$' up to its closing bracket.
func Parse(in *scan.Input, at token.Span, dollar, closer int) Directive {
	nameEnd := min(in.SkipName(dollar+1), closer)
	return Directive{
		name:       Known(in.Text[dollar+1 : nameEnd]),
		argument:   bytes.TrimSpace(in.Text[nameEnd:closer]),
		argumentAt: min(in.SkipBlanks(nameEnd), closer),
		in:         in,
		at:         at,
	}
}

// closesOnLaterLine reports whether a line end follows the argument.
func (d Directive) closesOnLaterLine() bool {
	end := d.argumentAt + len(d.argument)
	return bytes.IndexByte(d.in.Text[end:d.in.SkipBlanks(end)], '\n') >= 0
}

// directiveNames holds every name that is acted on, so that finding one in
// upper case needs no new string.
var directiveNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for name := range strings.FieldsSeq(`IF IFDEF IFNDEF IFOPT ELSE ELSEIF ENDIF IFEND DEFINE UNDEF MACRO INCLUDE
		INCLUDEPATH MODE MODESWITCH ERROR FATAL STOP MESSAGE PUSH POP LIST PAGE TEXTBLOCK CODEPAGE
		IFC ELSEC ELIFC ENDC SETC DEFINEC UNDEFC ERRORC
		A B C D E F G H I J K L M N O P Q R S T U V W X Y Z`) {
		names[name] = name
	}
	for name := range longSwitches {
		names[name] = name
	}
	return names
})

// Known returns a name in upper case if it is one that is acted on, and else "".
func Known(name []byte) string {
	var buffer [32]byte
	return directiveNames()[string(word.AppendUpper(buffer[:0], name[:min(len(name), len(buffer))]))]
}

// Obey obeys a directive. It returns the file that is to be read next, if it includes one.
func (s *State) Obey(d Directive) *scan.File {
	switch {
	case d.name == "MODE":
		s.setMode(d)
	case d.name == "MODESWITCH":
		s.setModeSwitch(d)
	case s.core.Options.Raw:
		s.countRawConditional(d)
	case s.ObeyConditional(d):
	case IsInclude(d.name, d.argument):
		return s.include(d)
	default:
		s.obeySetting(d)
	}
	return nil
}

// obeySetting obeys the remaining directives. One that is not known here is a
// pragma for a later phase.
func (s *State) obeySetting(d Directive) {
	switch s.commonName(d) {
	case "DEFINE":
		s.defineSymbol(d)
	case "UNDEF":
		if name, ok := s.symbolName(d); ok {
			s.markSymbols(d)
			delete(s.symbols, string(word.AppendUpper(nil, name)))
		}
	case "MACRO":
		s.MacrosOn, _ = onOrOff(d.argument)
	case "INCLUDEPATH":
		s.addIncludeDirs(d)
	case "ERROR", "FATAL", "STOP":
		s.userError(d, d.argument)
	case "MESSAGE":
		if level, text := word.Cut(d.argument); bytes.EqualFold(level, []byte("error")) || bytes.EqualFold(level, []byte("fatal")) {
			s.userError(d, text)
		}
	case "LIST":
		s.markListing(d)
	case "TEXTBLOCK":
		s.setTextBlock(d)
	case "CODEPAGE": // it was obeyed when the file was decoded
		if name := CodePage(d.argument); name == "" || scan.CheckEncoding(name) != nil {
			s.core.Warn(token.BadDirective, d.at, "the code page '"+kit.Excerpt([]byte(name))+"' is not known, so it is ignored; see --encoding")
		}
	case "PAGE":
		s.core.Mark(token.NewPage, d.at)
	default:
		s.setSwitches(d)
	}
}

// macNames gives the usual name of each of MacPascal's directives.
var macNames = map[string]string{
	"IFC": "IF", "ELSEC": "ELSE", "ELIFC": "ELSEIF", "ENDC": "ENDIF",
	"SETC": "DEFINE", "DEFINEC": "DEFINE", "UNDEFC": "UNDEF", "ERRORC": "ERROR",
}

func (s *State) commonName(d Directive) string {
	if s.Features.Has(word.MacDirectives) && macNames[d.name] != "" {
		return macNames[d.name]
	}
	return d.name
}

func (s *State) userError(d Directive, text []byte) {
	message := strings.Join(strings.Fields(string(text)), " ")
	if len(message) > 1 && message[0] == '\'' && message[len(message)-1] == '\'' {
		message = message[1 : len(message)-1]
	}
	if message == "" {
		message = "the source asks for an error here"
	}
	remedy := s.Conditionals.Remedy(retester{s})
	if remedy == "" && s.Conditionals.IsLedBy(s.undecided) {
		s.core.Warn(token.UnevaluatedCondition, d.at, "a compiler may not get here; if it does, it stops with: "+message)
		return
	}
	s.core.Error(token.ErrorDirective, d.at, message+remedy)
}

func (s *State) markListing(d Directive) {
	switch on, ok := onOrOff(d.argument); {
	case !ok:
		s.core.Error(token.BadDirective, d.at, "write {$LIST ON} or {$LIST OFF}")
	case on:
		s.core.Mark(token.ListOn, d.at)
	default:
		s.core.Mark(token.ListOff, d.at)
	}
}

func (s *State) setMode(d Directive) {
	name, _ := word.Cut(d.argument)
	var buffer [32]byte
	mode, known := word.Modes[string(word.AppendUpper(buffer[:0], name))]
	if !known {
		s.core.Error(token.BadDirective, d.at, "unknown mode '"+kit.Excerpt(name)+
			"'; choose fpc, objfpc, delphi, delphiunicode, tp, macpas, iso or extendedpascal")
		return
	}
	s.Features = mode.Features
	if s.core.Options.Raw {
		return
	}
	for _, other := range word.Modes {
		for _, name := range other.Symbols {
			delete(s.symbols, name)
		}
	}
	s.MacrosOn = s.MacrosOn || s.Features.Has(word.MacDirectives)
	s.adopt(mode)
}

func (s *State) setModeSwitch(d Directive) {
	name, rest := word.Cut(d.argument)
	var buffer [32]byte
	feature := word.ModeSwitches[string(word.AppendUpper(buffer[:0], name))]
	if on, given := onOrOff(rest); on || !given {
		s.Features |= feature
	} else {
		s.Features &^= feature
	}
}

func (s *State) setTextBlock(d Directive) {
	name, _ := word.Cut(d.argument)
	switch lineEnd := string(word.AppendUpper(nil, name)); lineEnd {
	case "NATIVE", "LF", "CRLF", "CR":
		s.TextBlock = lineEnd
	default:
		s.core.Error(token.BadDirective, d.at, "{$TEXTBLOCK} needs NATIVE, CR, LF or CRLF")
	}
}

// CodePage returns the name that is the argument of {$CODEPAGE}.
func CodePage(argument []byte) string { return strings.ToLower(includeName(argument)) }
