package spelling

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Cyrillic с and a Latin c share a key, and look the same. A name with one is
// suspect if it looks just like a reserved word or an earlier name, or is Latin
// for the most part. A name that is simply Russian or Greek is not.

// Each letter of the first string looks like that of the second.
const (
	foreignLetters = "аеорсухіјѕАВЕКМНОРСТХУІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ"
	latinLetters   = "aeopcyxijsABEKMHOPCTXYIJSoABEZHIKMNOPTYX"
)

// LookAlikes judges each name once, when it is new to the symbol table.
type LookAlikes struct {
	Vocabulary
	// Warnings are to be given at a name's first use, and deleted.
	Warnings map[token.Serial]Warning

	judged token.Serial
	byLook map[string]token.Serial // the names that have foreign letters
}

// A Warning says what a name looks like.
type Warning struct {
	Message string
	Twin    token.Serial // the earlier name, if there is one
}

func latinLook(r rune) rune {
	if i := strings.IndexRune(foreignLetters, r); i >= 0 {
		return rune(latinLetters[i/2]) // they are all two bytes long
	}
	if 'Ａ' <= r && r <= 'ｚ' {
		return r - 'Ａ' + 'A'
	}
	return r
}

// JudgeNewNames adds to the Warnings.
func (a *LookAlikes) JudgeNewNames() {
	symbols := a.Symbols
	for a.judged = max(a.judged, token.Serial(symbols.Reserved())); int(a.judged) < symbols.Len(); {
		a.judged++
		if name := symbols.Spelling(a.judged); a.byLook != nil || utf8.RuneCount(name) < len(name) {
			a.judgeLook(a.judged, string(name))
		}
	}
}

func (a *LookAlikes) judgeLook(serial token.Serial, name string) {
	symbols := a.Symbols
	if a.byLook == nil {
		a.byLook, a.Warnings = map[string]token.Serial{}, map[token.Serial]Warning{}
	}
	look := strings.Map(latinLook, name)
	key := look
	if a.Rule == symtab.FoldCase {
		key = strings.ToLower(look)
	}
	twin := a.byLook[key]
	if twin == 0 && look != name {
		a.byLook[key], twin = serial, symbols.Lookup(look)
	}
	switch {
	case a.IsReserved(twin):
		a.Warnings[serial] = Warning{Message: "this only looks like the reserved word " + look + ": " + oddLetter(name)}
	case int(twin) > symbols.Reserved() && twin < serial && look == name:
		if !isMostlyLatin(symbols.Name(twin)) { // else that one has had its warning
			a.Warnings[serial] = Warning{"this is not the name that it looks like; in that one, " + oddLetter(symbols.Name(twin)), twin}
		}
	case int(twin) > symbols.Reserved() && twin < serial:
		a.Warnings[serial] = Warning{"this is not the name that it looks like: " + oddLetter(name), twin}
	case look != name && isMostlyLatin(name):
		a.Warnings[serial] = Warning{Message: "this name only looks like " + look + ": " + oddLetter(name)}
	}
}

func isMostlyLatin(name string) bool {
	balance := 0
	for _, r := range name {
		switch {
		case latinLook(r) >= utf8.RuneSelf:
			return false
		case r >= utf8.RuneSelf:
			balance--
		case unicode.IsLetter(r):
			balance++
		}
	}
	return balance > 0
}

// oddLetter describes the first letter of a name that only looks Latin.
func oddLetter(name string) string {
	r, _ := utf8.DecodeRuneInString(name[strings.IndexFunc(name, func(r rune) bool { return latinLook(r) != r }):])
	script := "a full-width form"
	if unicode.Is(unicode.Cyrillic, r) {
		script = "Cyrillic"
	} else if unicode.Is(unicode.Greek, r) {
		script = "Greek"
	}
	return fmt.Sprintf("the letter %c (U+%04X) is %s, not the Latin %c", r, r, script, latinLook(r))
}
