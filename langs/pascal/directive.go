package pascal

import (
	"bytes"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// directives is the state that directives change.
type directives struct {
	conditionals kit.Conditionals
	rawDepth     int // conditionals open in a raw scan, which obeys none

	symbols   map[string]*symbol      // by upper-case name
	ids       map[string]token.Serial // likewise, for marks
	macrosOn  bool
	anyMacro  bool
	expansion expansion

	textBlock     token.Flags // for strings of several lines
	switches      switchSet
	savedSwitches []switchSet

	finder      kit.Finder
	includeDirs []string // from {$INCLUDEPATH}
}

// A directive is a comment that begins with '$', such as {$IFDEF Debug}.
type directive struct {
	name       string // in upper case; "" if it is not one that is acted on
	argument   []byte // the rest, less blanks at either end
	argumentAt int
	at         token.Span
	end        int
}

func (l *lexer) parseDirective(e extent) directive {
	nameEnd := min(l.SkipName(e.body+1), e.bodyEnd)
	return directive{
		name:       knownDirective(l.Text[e.body+1 : nameEnd]),
		argument:   bytes.TrimSpace(l.Text[nameEnd:e.bodyEnd]),
		argumentAt: min(l.SkipBlanks(nameEnd), e.bodyEnd),
		at:         l.Span(e.start, e.end),
		end:        e.end,
	}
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

func knownDirective(name []byte) string {
	var buffer [32]byte
	return directiveNames()[string(appendUpper(buffer[:0], name[:min(len(name), len(buffer))]))]
}

func appendUpper(dst, name []byte) []byte {
	for _, c := range name {
		if kit.IsLetter(c) {
			c &^= 0x20
		}
		dst = append(dst, c)
	}
	return dst
}

// firstWord splits text after the name that it begins with.
func firstWord(text []byte) (word, rest []byte) {
	word, rest = cutWord(text)
	return word, bytes.TrimSpace(rest)
}

func cutWord(text []byte) (word, rest []byte) {
	end := 0
	for end < len(text) && (kit.IsNameChar(text[end]) || text[end] >= 0x80) {
		end++
	}
	return text[:end], text[end:]
}

// directive obeys a directive, and returns the offset at which to go on, which
// may be in another file.
func (l *lexer) directive(e extent) int {
	d := l.parseDirective(e)
	l.keepDirective(d)
	switch {
	case d.name == "MODE":
		l.setMode(d)
	case d.name == "MODESWITCH":
		l.setModeSwitch(d)
	case l.Core.Options.Raw:
		l.countRawConditional(d)
	case l.obeyConditional(d):
	case d.name == "INCLUDE" || d.name == "I" && !startsWithSign(d.argument):
		return l.include(d)
	default:
		l.obeySetting(d)
	}
	return e.end
}

func (l *lexer) keepDirective(d directive) {
	if l.Core.Options.Raw || l.Core.Options.Directives {
		l.Core.Emit(token.Token{Kind: token.Directive, Flags: l.Flags, Span: d.at})
	}
}

// obeySetting obeys the remaining directives. One that is not known here is a
// pragma for a later phase.
func (l *lexer) obeySetting(d directive) {
	switch l.commonName(d) {
	case "DEFINE":
		l.defineSymbol(d)
	case "UNDEF":
		if name, ok := l.symbolName(d); ok {
			l.markSymbols(d)
			delete(l.symbols, string(appendUpper(nil, name)))
		}
	case "MACRO":
		l.macrosOn, _ = onOrOff(d.argument)
	case "INCLUDEPATH":
		l.addIncludeDirs(d)
	case "ERROR", "FATAL", "STOP":
		l.userError(d, d.argument)
	case "MESSAGE":
		if level, text := firstWord(d.argument); bytes.EqualFold(level, []byte("error")) || bytes.EqualFold(level, []byte("fatal")) {
			l.userError(d, text)
		}
	case "LIST":
		l.markListing(d)
	case "TEXTBLOCK":
		l.setTextBlock(d)
	case "CODEPAGE": // it was obeyed when the file was decoded
		if name := codePageName(d.argument); name == "" || scan.CheckEncoding(name) != nil {
			l.Core.Warn(token.BadDirective, d.at, "the code page '"+kit.Excerpt([]byte(name))+"' is not known, so it is ignored; see --encoding")
		}
	case "PAGE":
		l.Core.Mark(token.NewPage, d.at)
	default:
		l.setSwitches(d)
	}
}

// macNames gives the usual name of each of MacPascal's directives.
var macNames = map[string]string{
	"IFC": "IF", "ELSEC": "ELSE", "ELIFC": "ELSEIF", "ENDC": "ENDIF",
	"SETC": "DEFINE", "DEFINEC": "DEFINE", "UNDEFC": "UNDEF", "ERRORC": "ERROR",
}

func (l *lexer) commonName(d directive) string {
	if l.has(macDirectives) && macNames[d.name] != "" {
		return macNames[d.name]
	}
	return d.name
}

func (l *lexer) userError(d directive, text []byte) {
	message := strings.Join(strings.Fields(string(text)), " ")
	if len(message) > 1 && message[0] == '\'' && message[len(message)-1] == '\'' {
		message = message[1 : len(message)-1]
	}
	if message == "" {
		message = "the source asks for an error here"
	}
	l.Core.Error(token.ErrorDirective, d.at, message+l.conditionals.Remedy(retester{l}))
}

func (l *lexer) markListing(d directive) {
	switch on, ok := onOrOff(d.argument); {
	case !ok:
		l.Core.Error(token.BadDirective, d.at, "write {$LIST ON} or {$LIST OFF}")
	case on:
		l.Core.Mark(token.ListOn, d.at)
	default:
		l.Core.Mark(token.ListOff, d.at)
	}
}

func (l *lexer) setMode(d directive) {
	name, _ := firstWord(d.argument)
	var buffer [32]byte
	mode, known := modes[string(appendUpper(buffer[:0], name))]
	if !known {
		l.Core.Error(token.BadDirective, d.at, "unknown mode '"+kit.Excerpt(name)+
			"'; choose fpc, objfpc, delphi, delphiunicode, tp, macpas, iso or extendedpascal")
		return
	}
	l.features = mode.features
	if l.Core.Options.Raw {
		return
	}
	for _, other := range modes {
		for _, name := range other.symbols {
			delete(l.symbols, name)
		}
	}
	l.macrosOn = l.macrosOn || l.has(macDirectives)
	l.adopt(mode)
}

func (l *lexer) setModeSwitch(d directive) {
	name, rest := firstWord(d.argument)
	var buffer [32]byte
	feature := modeSwitches[string(appendUpper(buffer[:0], name))]
	if on, given := onOrOff(rest); on || !given {
		l.features |= feature
	} else {
		l.features &^= feature
	}
}
