package guess

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
)

// A mistake must stay a mistake, so a construct is a sign only if it is whole.

func (e *evidence) note(sign signs, isPresent bool) {
	if isPresent {
		e.found |= sign
	}
	if isPresent && e.conditionals.open == 0 {
		e.unguarded |= sign
	}
}

func (e *evidence) weigh(i item) {
	switch {
	case i.sort == aSymbol:
		e.weighSymbol(i.text[0])
	case i.sort == aNumber:
		e.note(onlyABC, bytes.EqualFold(bytes.TrimLeft(i.text, "0123456789"), []byte("bi")) && e.blocks > 0)
	case i.sort == aWord && i.text[0] >= utf8.RuneSelf:
		r, _ := utf8.DecodeRune(i.text)
		e.note(foreignName, unicode.IsLetter(r))
		e.note(onlyABC, r == '→' && e.last.endsOperand())
	case i.sort == aWord && e.inUses:
		e.weighUnit(i)
	case i.sort == aWord:
		e.weighWord(i)
	}
}

// ahead returns the nth item after the one at hand.
func (e *evidence) ahead(n int) (next item) {
	for s := e.skimmer; n > 0; n-- {
		next = s.next()
	}
	return next
}

func (i item) isAtom() bool        { return i.sort == aWord || i.sort == aNumber || i.sort == aString }
func (i item) startsOperand() bool { return i.isAtom() || i.isAny("( - + [ # $ @") }
func (i item) endsOperand() bool   { return i.isAtom() || i.isAny(") ] ^") }

func (e *evidence) weighSymbol(c byte) {
	isBinary := func() bool { return e.blocks > 0 && e.last.endsOperand() }
	switch c {
	case ';':
		e.inUses = false
	case '(':
		e.note(onlyABC, e.blocks > 0 && e.last.isAny("; begin do then else") && e.startsTupleAssignment())
	case ')':
		e.note(onlyABC, e.blocks == 0 && e.at(":") && e.ahead(2).sort == aWord && e.ahead(3).is(":") && e.ahead(4).is("="))
	case '}': // as Delphi reads a nested comment, a closer too many
		e.note(onlyFPC, e.nested == "}")
	case '+', '-', '*', '/':
		e.note(onlyFPC, c == '*' && e.at(")") && e.nested == "*)")
		isCompound := e.at("=") && e.last.sort != aNumber || c == '*' && e.at("*")
		e.note(notDelphi, isCompound && isBinary() && e.ahead(2).startsOperand())
		if c == '-' && e.at(">") && e.last.endsOperand() {
			e.weighArrow()
		}
	case '<', '>': // a name could follow the >> of List<List<T>>
		e.note(onlyFPC, e.at(string(c)) && isBinary() && (e.ahead(2).sort == aNumber || c == '<' && e.ahead(2).startsOperand()))
	case ':':
		e.note(initialValue, e.blocks == 0 && e.at("=") && e.beforeLast.isAny(": var"))
		e.note(onlyABC, e.blocks == 0 && e.at("=") && e.last.is(")") && e.ahead(2).startsOperand()) // function F(x: real) := x * x
	case '?':
		isMember := e.ahead(2).sort == aWord && e.at("."+string(e.ahead(2).text))
		e.note(onlyABC, isBinary() && (isMember || e.at("? ") && e.ahead(2).startsOperand()))
		e.note(ternary, e.last.endsOperand() && e.followsWhole(":"))
	case '|': // |1, 2|, but not |x|
		e.note(onlyABC, e.last.isAny("= ( , in") && e.followsWhole(","))
	case '^':
		e.note(onlyABC, e.last.is("[") && e.beforeLast.sort == aWord && !e.beforeLast.is("in") && e.ahead(1).sort == aNumber)
	case '$':
		e.note(onlyABC, e.at("'") && e.last.isAny("( , = +") && e.ahead(1).sort == aString && !e.ahead(2).is("'"))
	case '#':
		e.note(onlyABC, e.blocks == 0 && e.ahead(1).isAny("apptype reference"))
	}
}

// followsWhole reports whether an expression, a separator and an operand come next.
func (e *evidence) followsWhole(separator string) bool {
	const longest = 60
	s, depth := e.skimmer, 0
	for i, n := s.next(), 0; n < longest && depth >= 0 && !i.is(";") && (n > 0 || i.startsOperand()); i, n = s.next(), n+1 {
		switch {
		case i.isAny("( ["):
			depth++
		case i.isAny(") ]"):
			depth--
		case depth == 0 && i.is("|"):
			return false
		case depth == 0 && i.is(separator):
			return s.next().startsOperand()
		}
	}
	return false
}

// startsTupleAssignment reports whether the rest of (a, b) := comes next.
func (e *evidence) startsTupleAssignment() bool {
	s, hasComma := e.skimmer, false
	i := s.next()
	for ; i.isAtom() || i.isAny(", [ ] . + -"); i = s.next() {
		hasComma = hasComma || i.is(",")
	}
	return hasComma && i.is(")") && s.next().is(":") && s.at("=")
}

// weighArrow tells the lambda x -> x * x, which uses its parameter, from C's p->next.
func (e *evidence) weighArrow() {
	parameter := e.last
	if parameter.is(")") {
		parameter = e.beforeLast
	}
	e.note(onlyABC, e.last.is(")") && e.ahead(2).isAny("begin (")) // C has a name there
	body := skimmer{text: e.text, p: e.p + 1}
	for i, n := body.next(), 0; n < 12 && !i.isAny("; : then do end"); i, n = body.next(), n+1 {
		e.note(onlyABC, i.sort == aWord && bytes.EqualFold(i.text, parameter.text) && !body.at("->") && e.text[body.p-len(i.text)-1] != '.')
	}
	e.found |= arrow
}

func (e *evidence) weighUnit(name item) {
	switch {
	case name.isAny("graphabc graphwpf graph3d abcobjects wpfobjects pabcsystem school robot drawman numlibabc pt4"),
		name.is("system") && (e.ahead(1).isAny("; ,") || e.ahead(2).isAny("windows drawing io collections linq text")):
		e.found |= onlyABC
	case name.isAny("sysutils classes graph dos"):
		e.found |= notABC
	case !name.is("crt"):
		e.usesUnknown = true
	}
}

func (e *evidence) weighWord(i item) {
	if e.blocks == 0 && e.last.isAny("var , ; (") && i.isAny("is as raise try except finally") && e.ahead(1).isAny(", :") {
		e.found |= plainName
	}
	var buffer [24]byte
	switch spelled := word.AppendUpper(buffer[:0], i.text[:min(len(i.text), len(buffer))]); string(spelled) {
	case "BEGIN":
		e.blocks++
	case "CASE", "TRY", "ASM":
		e.note(classes, i.is("try"))
		e.note(notABC, i.is("asm") && e.last.isAny("; begin"))
		if e.blocks > 0 {
			e.blocks++
		}
	case "END":
		e.blocks = max(e.blocks-1, 0)
	case "PROCEDURE", "FUNCTION":
		if e.blocks > 0 && e.last.isAny("; end") && e.ahead(1).sort == aWord {
			e.blocks, e.isUnbalanced = 0, true
		}
	case "USES":
		e.note(secondUses, e.hasUses && e.last.is(";"))
		e.inUses, e.hasUses = true, true
	case "SEQUENCE":
		e.note(onlyABC, e.last.isAny(": =") && e.blocks == 0 && e.ahead(1).is("of"))
	case "CLASS", "RAISE":
		e.note(classes, e.last.is("=") || i.is("raise") && e.blocks > 0)
	case "VAR":
		e.note(inlineVariable, e.blocks > 0 && e.last.isAny("begin ; for"))
	case "FOREACH":
		e.note(onlyABC, e.ahead(1).is("var") || e.ahead(1).sort == aWord && e.ahead(2).isAny("in :"))
	case "LOOP":
		e.note(onlyABC, e.last.isAny("; begin do then else") && e.ahead(1).isAtom() && (e.ahead(2).is("do") || e.ahead(4).is("do")))
	case "NEW":
		e.note(onlyABC, (e.last.is("=") && e.beforeLast.is(":") || e.last.is("raise")) && e.ahead(1).sort == aWord && e.ahead(2).isAny("( [ < ; ."))
	case "OTHERWISE":
		e.note(onlyFPC, e.blocks > 1 && e.last.isAny("; end )") && e.ahead(1).sort == aWord)
	case "OPERATOR":
		e.note(notDelphi, e.blocks == 0 && e.last.is(";") && e.ahead(1).isAny("+ - * / < >"))
	case "GENERIC", "SPECIALIZE":
		e.note(onlyFPC|classes, e.ahead(1).sort == aWord && e.ahead(2).is("<"))
	case "PRINT", "PRINTLN":
		e.weighLibraryName(string(spelled), i.is("println") && (e.last.is(".") || !e.usesUnknown))
	default:
		if read, ok := bytes.CutPrefix(spelled, []byte("READ")); ok && !e.last.is(".") && isReadable(bytes.TrimPrefix(read, []byte("LN"))) {
			e.weighLibraryName(string(spelled), !e.usesUnknown && (e.last.isAny("= ( ,") || e.at(".")))
		}
	}
}

func isReadable(name []byte) bool {
	return strings.Contains(" INTEGER REAL STRING CHAR BOOLEAN INT64 BIGINTEGER INTEGER2 INTEGER3 REAL2 REAL3 ARRINTEGER ARRREAL ", " "+string(name)+" ")
}

// weighLibraryName takes a routine of PascalABC.NET for a sign, unless the program
// declares one of that name.
func (e *evidence) weighLibraryName(name string, isSure bool) {
	if e.blocks == 0 && !e.last.is("=") {
		if e.declared == nil {
			e.declared = map[string]bool{}
		}
		e.declared[name] = true
	}
	e.note(libraryCall, !e.declared[name])
	e.note(onlyABC, !e.declared[name] && isSure)
}
