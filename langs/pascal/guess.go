package pascal

import (
	"bytes"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
)

// Beginners call every Pascal file .pas, and write no {$mode}. This file tells
// Free Pascal and PascalABC.NET from Delphi by constructs that only they have. A
// mistake must stay a mistake, so a construct counts only if it is whole.

// evidence is what a skim of a program has found.
type evidence struct {
	skimmer
	recent [4]item // the last first
	blocks int     // open ones, from a begin on

	notDelphi bool // +=, **, which both of the others have
	fpc       bool
	abc       bool
	abcHabits habits
	classes   bool // which Free Pascal has in mode objfpc only
	borland   bool // it uses the library of Delphi and Free Pascal
	questions int  // the '?' of this statement that wait for a ':'
	inUses    bool
	declares  map[string]bool
}

// habits are signs of PascalABC.NET that each have another explanation.
type habits uint8

const (
	inlineVariable habits = 1 << iota // Delphi has them too
	foreignName                       // likewise
	printCall                         // it may come from a unit
	ternary                           // it may be a habit from C
	arrow                             // likewise
)

func guessDialect(main *scan.File) (dialect, doubt string) {
	switch strings.ToLower(filepath.Ext(main.Name)) {
	case ".pp", ".lpr", ".dpr", ".dpk", ".inc":
		return "", ""
	}
	e := evidence{skimmer: skimmer{text: main.Text()}}
	if !e.gather() {
		return "", ""
	}
	habits := e.abcHabits
	several := habits&(habits-1) != 0 && habits != inlineVariable|foreignName
	switch mayBeABC := !e.borland && !e.fpc; {
	case e.abc && !e.borland, mayBeABC && (several || e.notDelphi && habits != 0):
		return "pabc", ""
	case (e.fpc || e.notDelphi) && e.classes:
		return "objfpc", ""
	case e.fpc || e.notDelphi:
		return "fpc", ""
	case mayBeABC && habits == ternary:
		return "pabc", "only its ? : suggests that"
	}
	return "", ""
}

// gather reports false if the text is no program or unit, or names its own mode.
func (e *evidence) gather() bool {
	conditionals, items, isProgram := 0, 0, false
	for i := e.next(); i.sort != theEnd; i = e.next() {
		if i.sort == aDirective {
			if e.namesMode(i, &conditionals, items) {
				return false
			}
			continue
		}
		if items++; items == 1 {
			if e.abc = i.is("#") && e.at("#"); e.abc {
				return true
			}
			if !i.isAny("program unit library namespace uses begin var const type label procedure function #") {
				return false
			}
		}
		e.weigh(i)
		isProgram = isProgram || items == 3 && e.recent[1].isAny("program unit library") && i.isAny("; ( .") || i.is("begin")
		if i.is(".") && e.recent[0].is("end") && e.blocks == 0 && conditionals == 0 {
			break
		}
		e.recent = [...]item{i, e.recent[0], e.recent[1], e.recent[2]}
	}
	return isProgram
}

// namesMode also holds for an include right after a unit's heading, which is
// where a library keeps its settings.
func (e *evidence) namesMode(directive item, conditionals *int, items int) bool {
	word, argument := firstWord(directive.text)
	switch knownDirective(word) {
	case "MODE":
		return *conditionals == 0
	case "I", "INCLUDE":
		return items == 3 && e.recent[2].is("unit") && !startsWithSign(argument)
	case "MODESWITCH", "MACRO":
		e.fpc = e.fpc || *conditionals == 0
	case "IF", "IFDEF", "IFNDEF", "IFOPT":
		*conditionals++
	case "ENDIF", "IFEND":
		*conditionals--
	}
	return false
}

func (e *evidence) weigh(i item) {
	switch i.sort {
	case aSymbol:
		e.weighSymbol(i.text[0])
	case aWord:
		e.weighWord(i)
	}
}

// afterOperand reports whether the last item can end one.
func (e *evidence) afterOperand() bool {
	last := e.recent[0]
	return last.sort == aWord || last.sort == aNumber || last.sort == aString || last.isAny(") ] ^")
}

// operandFollows looks past the n bytes that are left of an operator.
func (e *evidence) operandFollows(n int) bool {
	next := (&skimmer{text: e.text, p: e.p + n}).next()
	return next.sort == aWord || next.sort == aNumber || next.sort == aString || next.isAny("( - + [ # $ @")
}

func (e *evidence) weighSymbol(c byte) {
	switch isBinary := e.blocks > 0 && e.afterOperand(); {
	case c == '}' && e.nested == "}", c == '*' && e.at(")") && e.nested == "*)": // as Delphi reads it, a closer too many
		e.fpc = true
	case c == '$' && e.at("'") && e.blocks > 0:
		e.abc = true
	case c == ';':
		e.questions, e.inUses = 0, false
	case c == ':' && e.questions > 0 && !e.at("="):
		e.abcHabits |= ternary
	case c == '-' && e.at(">") && e.afterOperand():
		e.weighArrow()
	case !isBinary:
	case c == '?':
		e.questions++
	case strings.IndexByte("+-*/", c) >= 0 && e.at("=") && e.recent[0].sort != aNumber, c == '*' && e.at("*"):
		e.notDelphi = e.notDelphi || e.operandFollows(1)
	}
}

// weighArrow tells the lambda x -> x * x from C's p->next.
func (e *evidence) weighArrow() {
	parameter := e.recent[0]
	if parameter.is(")") {
		parameter = e.recent[1]
	}
	body := skimmer{text: e.text, p: e.p + 1}
	for i, n := body.next(), 0; n < 12 && !i.isAny("; : then do end"); i, n = body.next(), n+1 {
		if i.sort == aWord && bytes.EqualFold(i.text, parameter.text) && !body.at("->") && e.text[i.end-len(i.text)-1] != '.' {
			e.abc = true
		}
	}
	e.abcHabits |= arrow
}

const (
	abcUnits = "graphabc graphwpf graph3d abcobjects wpfobjects pabcsystem school robot drawman numlibabc pt4"
	abcReads = "integer real string char boolean int64 biginteger integer2 integer3 real2 real3 arrinteger arrreal"
)

func (e *evidence) weighWord(i item) {
	last := e.recent[0]
	if i.text[0] >= utf8.RuneSelf {
		if r, _ := utf8.DecodeRune(i.text); unicode.IsLetter(r) {
			e.abcHabits |= foreignName
		}
		e.abc = e.abc || bytes.HasPrefix(i.text, []byte("→")) && e.afterOperand()
		return
	}
	var buffer [24]byte
	switch word := string(appendUpper(buffer[:0], i.text[:min(len(i.text), len(buffer))])); word {
	case "BEGIN":
		e.blocks++
	case "CASE", "TRY", "ASM":
		e.classes = e.classes || word == "TRY"
		if e.blocks > 0 {
			e.blocks++
		}
	case "END":
		e.blocks = max(e.blocks-1, 0)
	case "CLASS", "RAISE":
		e.classes = e.classes || word == "RAISE" && e.blocks > 0 || last.is("=")
	case "VAR":
		if e.blocks > 0 && last.isAny("begin ; for") {
			e.abcHabits |= inlineVariable
		}
	case "USES":
		e.inUses = true
	case "SYSUTILS", "CLASSES":
		e.borland = e.borland || e.inUses
	default:
		e.weighName(i, word)
	}
}

// weighName looks at a word that Delphi does not reserve.
func (e *evidence) weighName(i item, word string) {
	last := e.recent[0]
	ahead := func(n int) (next item) {
		for s := (skimmer{text: e.text, p: e.p}); n > 0; n-- {
			next = s.next()
		}
		return next
	}
	switch word {
	case "FOREACH":
		e.abc = e.abc || ahead(1).is("var") || ahead(1).sort == aWord && ahead(2).isAny("in :")
	case "LOOP":
		e.abc = e.abc || last.isAny("; begin do then else") && ahead(1).sort != aSymbol && (ahead(2).is("do") || ahead(4).is("do"))
	case "NEW":
		e.abc = e.abc || last.is("=") && e.recent[1].is(":") && ahead(1).sort == aWord && ahead(2).isAny("( [ < ; .")
	case "OTHERWISE":
		e.fpc = e.fpc || e.blocks > 1 && last.isAny("; end )") && ahead(1).sort == aWord
	case "OPERATOR":
		e.notDelphi = e.notDelphi || e.blocks == 0 && last.is(";") && ahead(1).isAny("+ - * / < >")
	case "GENERIC", "SPECIALIZE":
		if ahead(1).sort == aWord && ahead(2).is("<") {
			e.fpc, e.classes = true, true
		}
	default:
		e.weighLibraryName(i, word)
	}
}

// weighLibraryName looks for PascalABC.NET's own units and routines.
func (e *evidence) weighLibraryName(i item, word string) {
	last := e.recent[0]
	if e.inUses && i.isAny(abcUnits) {
		e.abc = true
	}
	read, isRead := strings.CutPrefix(word, "READ")
	isRead = isRead && item{sort: aWord, text: []byte(strings.TrimPrefix(read, "LN"))}.isAny(abcReads)
	if !isRead && word != "PRINT" && word != "PRINTLN" {
		return
	}
	switch {
	case e.blocks == 0:
		if e.declares == nil {
			e.declares = map[string]bool{}
		}
		e.declares[strings.Clone(word)] = true
	case e.declares[word] || isRead && last.is("."):
	case isRead && last.is("="), word == "PRINTLN":
		e.abc = true
	default:
		e.abcHabits |= printCall
	}
}
