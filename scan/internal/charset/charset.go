// Package charset decides which encoding a file is in, and turns its bytes into
// UTF-8. The first of these that gives an answer counts:
//
//  1. a byte-order mark
//  2. the user's option
//  3. the NULs of UTF-16
//  4. a declaration in the text, such as Pascal's {$codepage}
//  5. being valid UTF-8
//  6. a guess from the words that are not ASCII, and from any signs of DOS
//
// [DecodeEvident] tries the first three. Only text that then proves not to be
// ASCII needs [DecodeRest].
package charset

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/tokdump/tokdump/scan/internal/codepage"
)

// Hints are what is known of a file's encoding besides its bytes.
type Hints struct {
	Named    string // by the user
	Expected string // the code page of the file that includes this one
	FileName string
	// Declared may be nil. It finds the name that a text gives its own encoding,
	// which is only a hint if it is not certain to count, or else anyDOSPage.
	Declared func(text []byte) (name string, isCertain bool)
}

// An Outcome says how a file was decoded. The zero value is plain UTF-8.
type Outcome struct {
	Encoding encoding.Encoding
	Name     string // if it was guessed or declared
	IsGuess  bool   // worth telling the user
	Doubt    string // why the guess may be wrong
	Damaged  bool   // some bytes could not be decoded
}

// DecodeEvident decodes data if its encoding is marked, named or plain to see.
// If not, the outcome has no Encoding.
func DecodeEvident(data []byte, hints Hints) ([]byte, Outcome, error) {
	named, err := Named(hints.Named)
	if err != nil {
		return nil, Outcome{}, err
	}
	e := cmp.Or(marked(data), named)
	if e == nil {
		e = evidentUTF16(data)
	}
	if e == nil {
		return data, Outcome{}, nil
	}
	return decode(data, Outcome{Encoding: e})
}

// DecodeRest decodes what DecodeEvident has left. Plain UTF-8 is not touched.
func DecodeRest(data []byte, hints Hints) ([]byte, Outcome, error) {
	isUTF8, declared, isCertain := utf8.Valid(data), "", false
	if hints.Declared != nil {
		declared, isCertain = hints.Declared(data)
	}
	usesDOS := declared == anyDOSPage
	if usesDOS {
		declared = ""
	}
	e, _ := Named(declared)                            // the lexer reports a name that is not known
	if e != nil && e != unicode.UTF8 && isUnicode(e) { // it could not have been read
		e = nil
	}
	switch {
	case isUTF8 && (e == nil || e == unicode.UTF8 || !isCertain):
		return data, Outcome{}, nil
	case e != nil && isCertain && isUTF8:
		return decode(data, Outcome{Encoding: e, Name: declared, IsGuess: true, Doubt: "that is what it declares, but it looks like utf-8"})
	case e != nil && isCertain:
		return decode(data, Outcome{Encoding: e, Name: declared})
	}
	expected, _ := Named(cmp.Or(declared, hints.Expected))
	return decode(data, guess(beforeEndMark(data), codepage.Clues{Expected: expected, DOSSigns: countDOSSigns(usesDOS, hints.FileName)}))
}

func guess(text []byte, clues codepage.Clues) Outcome {
	switch whole, broken := countSequences(text); {
	case broken == 0 && utf8.Valid(text): // they lie after the end mark
		return Outcome{Encoding: unicode.UTF8}
	case whole >= 8*broken:
		return Outcome{Encoding: unicode.UTF8, Name: "utf-8", IsGuess: true, Doubt: "some of its bytes are not valid in that"}
	}
	verdict := codepage.Guess(text, clues)
	outcome := Outcome{Encoding: verdict.Encoding, Name: verdict.Page, IsGuess: true}
	if verdict.Rival != "" {
		outcome.Doubt = "it could also be " + verdict.Rival
	}
	return outcome
}

// countSequences counts the characters beyond ASCII that are valid UTF-8, and the
// bytes that are not, in as much of the text as is needed to tell.
func countSequences(text []byte) (whole, broken int) {
	for i := lastNonASCII(text); i >= 0 && whole+broken < 2000; i = lastNonASCII(text) {
		_, size := utf8.DecodeLastRune(text[:i+1])
		if text = text[:i+1-size]; size > 1 {
			whole++
		} else {
			broken++
		}
	}
	return whole, broken
}

// Encode returns a character as the file has it, or nil if the file is Unicode.
func (o *Outcome) Encode(r rune) []byte {
	if o.Encoding == nil || isUnicode(o.Encoding) {
		return nil
	}
	code, _ := o.Encoding.NewEncoder().Bytes(utf8.AppendRune(nil, r))
	return code
}

func isUnicode(e encoding.Encoding) bool { return strings.HasPrefix(fmt.Sprint(e), "UTF-") }

// Is reports whether the file was read in an encoding.
func (o *Outcome) Is(e encoding.Encoding) bool { return e == cmp.Or(o.Encoding, unicode.UTF8) }
