package pascal

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// A switchSet holds the compiler switches A to Z, which {$IFOPT} tests.
type switchSet uint32

func switchBit(letter byte) switchSet { return 1 << (letter | 0x20 - 'a') }

// longSwitches gives the letter of each switch that also has a long name.
var longSwitches = map[string]byte{
	"ALIGN": 'A', "BOOLEVAL": 'B', "ASSERTIONS": 'C', "DEBUGINFO": 'D', "IMPORTEDDATA": 'G',
	"LONGSTRINGS": 'H', "IOCHECKS": 'I', "WRITEABLECONST": 'J', "LOCALSYMBOLS": 'L', "TYPEINFO": 'M',
	"OPTIMIZATION": 'O', "OPENSTRINGS": 'P', "OVERFLOWCHECKS": 'Q', "RANGECHECKS": 'R',
	"TYPEDADDRESS": 'T', "SAFEDIVIDE": 'U', "VARSTRINGCHECKS": 'V', "STACKFRAMES": 'W',
	"EXTENDEDSYNTAX": 'X', "REFERENCEINFO": 'Y',
}

func startsWithSign(text []byte) bool { return len(text) > 0 && (text[0] == '+' || text[0] == '-') }

// onOrOff reads "+", "-", "ON" or "OFF".
func onOrOff(text []byte) (on, ok bool) {
	if startsWithSign(text) {
		return text[0] == '+', true
	}
	word, _ := firstWord(text)
	on = bytes.EqualFold(word, []byte("on"))
	return on, on || bytes.EqualFold(word, []byte("off"))
}

// setSwitches obeys {$R+,I-}, {$RANGECHECKS ON}, {$PUSH} and {$POP}.
func (l *lexer) setSwitches(d directive) {
	switch last := len(l.savedSwitches) - 1; {
	case d.name == "PUSH":
		l.savedSwitches = append(l.savedSwitches, l.switches)
	case d.name == "POP" && last >= 0:
		l.switches, l.savedSwitches = l.savedSwitches[last], l.savedSwitches[:last]
	case longSwitches[d.name] != 0:
		if on, ok := onOrOff(d.argument); ok {
			l.setSwitch(d, longSwitches[d.name], on)
		}
	case len(d.name) == 1 && startsWithSign(d.argument):
		l.setSwitch(d, d.name[0], d.argument[0] == '+')
		for item := range bytes.SplitSeq(d.argument[1:], []byte{','}) {
			if item = bytes.TrimSpace(item); len(item) >= 2 && kit.IsLetter(item[0]) && startsWithSign(item[1:]) {
				l.setSwitch(d, item[0], item[1] == '+')
			}
		}
	}
}

func (l *lexer) setSwitch(d directive, letter byte, on bool) {
	mark := token.ListOff
	l.switches &^= switchBit(letter)
	if on {
		mark = token.ListOn
		l.switches |= switchBit(letter)
	}
	if letter|0x20 == 'l' && l.has(isoRules) { // later dialects gave L to debug information
		l.Core.Mark(mark, d.at)
	}
}

// testSwitch answers {$IFOPT R+}.
func (l *lexer) testSwitch(d directive) bool {
	name, rest := firstWord(d.argument)
	on, ok := onOrOff(rest)
	letter := longSwitches[knownDirective(name)]
	if len(name) == 1 && kit.IsLetter(name[0]) {
		letter = name[0]
	}
	if !ok || letter == 0 {
		l.Core.Error(token.BadDirective, d.at, "{$IFOPT} needs a switch and a sign, as in {$IFOPT R+}")
		return false
	}
	return (l.switches&switchBit(letter) != 0) == on
}
