package directive

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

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
	name, _ := word.Cut(text)
	on = bytes.EqualFold(name, []byte("on"))
	return on, on || bytes.EqualFold(name, []byte("off"))
}

// setSwitches obeys {$R+,I-}, {$RANGECHECKS ON}, {$PUSH} and {$POP}.
func (s *State) setSwitches(d Directive) {
	switch last := len(s.savedSwitches) - 1; {
	case d.name == "PUSH":
		s.savedSwitches = append(s.savedSwitches, s.switches)
	case d.name == "POP" && last >= 0:
		s.switches, s.savedSwitches = s.savedSwitches[last], s.savedSwitches[:last]
	case longSwitches[d.name] != 0:
		if on, ok := onOrOff(d.argument); ok {
			s.setSwitch(d, longSwitches[d.name], on)
		}
	case len(d.name) == 1 && startsWithSign(d.argument):
		s.setSwitch(d, d.name[0], d.argument[0] == '+')
		for item := range bytes.SplitSeq(d.argument[1:], []byte{','}) {
			if item = bytes.TrimSpace(item); len(item) >= 2 && kit.IsLetter(item[0]) && startsWithSign(item[1:]) {
				s.setSwitch(d, item[0], item[1] == '+')
			}
		}
	}
}

func (s *State) setSwitch(d Directive, letter byte, on bool) {
	mark := token.ListOff
	s.switches &^= switchBit(letter)
	if on {
		mark = token.ListOn
		s.switches |= switchBit(letter)
	}
	if letter|0x20 == 'l' && s.Features.Has(word.ISORules) { // later dialects gave L to debug information
		s.core.Mark(mark, d.at)
	}
}

// testSwitch answers {$IFOPT R+}.
func (s *State) testSwitch(d Directive) bool {
	name, rest := word.Cut(d.argument)
	on, ok := onOrOff(rest)
	letter := longSwitches[Known(name)]
	if len(name) == 1 && kit.IsLetter(name[0]) {
		letter = name[0]
	}
	if !ok || letter == 0 {
		s.core.Error(token.BadDirective, d.at, "{$IFOPT} needs a switch and a sign, as in {$IFOPT R+}")
		return false
	}
	return (s.switches&switchBit(letter) != 0) == on
}
