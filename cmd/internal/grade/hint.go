package grade

import (
	"math"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// likelyMistake names the classic bug that a difference looks like, or returns
// "". It must work in any course's format, so it goes by the source and by the
// shape of the difference, and never parses the student's lines.
func (d difference) likelyMistake() string {
	if len(d.want) == 0 {
		return ""
	}
	for _, hint := range []func() string{d.spacingHint, d.positionHint, d.tokenHint} {
		if text := hint(); text != "" {
			return text
		}
	}
	return ""
}

func (d difference) spacingHint() string {
	if len(d.got) > 0 && slices.Equal(strings.Fields(d.want[0]), strings.Fields(d.got[0])) {
		return "the blanks or tabs between the fields differ"
	}
	return ""
}

// positionHint looks for a line that is right but for one number.
func (d difference) positionHint() string {
	if len(d.got) == 0 || len(d.sources) == 0 {
		return ""
	}
	wantShape, want := cutNumbers(d.want[0])
	gotShape, got := cutNumbers(d.got[0])
	var wrong []int
	for i := 0; wantShape == gotShape && i < min(len(want), len(got)); i++ {
		if want[i] != got[i] {
			wrong = append(wrong, i)
		}
	}
	if len(wrong) != 1 {
		return ""
	}
	i, s := wrong[0], d.sources[0]
	isCol := s.isRecord() && want[i] == float64(s.Col) && (s.Col != s.Line || slices.Contains(want[:i], want[i]))
	switch offByOne := math.Abs(want[i]-got[i]) == 1; {
	case isCol && offByOne:
		return "the column is off by one; the first character of a line is in column 1"
	case isCol && strings.Contains(s.before, "\t"):
		return "the column is wrong after a tab, which counts as one character"
	case want[i] == float64(s.Line) && offByOne:
		return "the line number is off by one; lines count from 1, and those inside comments count too"
	}
	return ""
}

func (d difference) tokenHint() string {
	if len(d.sources) == 0 || !d.sources[0].isRecord() {
		return ""
	}
	s, isSplit := d.sources[0], len(d.got) > len(d.want)
	switch {
	case s.class == token.ClassInteger && strings.HasPrefix(s.after, s.text+".."), s.text == ".." && endsInDigit(s.before):
		return "a range such as 1..10 is read as reals; a point belongs to a number only if a digit follows, so look two characters ahead"
	case s.class == token.ClassKeyword && s.text != strings.ToLower(s.text) && len(d.got) > 0 && s.text[0] != '_' && !strings.EqualFold(d.want[0], d.got[0]) &&
		!sameButForNumbers(d.want[0], d.got[0]):
		return "keywords are matched case-sensitively, but letter case does not matter in this language"
	case s.class == token.ClassString && hasDoubledQuote(s.text):
		return "a doubled quote inside a string stands for one quote; it does not end the string, and the value has it undoubled"
	case isSplit && (s.class == token.ClassOperator || s.class == token.ClassIdentifier || s.class == token.ClassReal) && len(s.text) > 1:
		return "no longest match: " + abridge(s.text) + " is one token, so go on for as long as the text can be part of it"
	case s.class == token.ClassError || s.class == token.ClassWarning:
		return "the " + s.class.String() + " should be reported here"
	case s.class == token.ClassEOF && len(d.got) == 0:
		return "the record for the end of the file is missing"
	}
	return ""
}

func endsInDigit(text string) bool { return text != "" && text[len(text)-1]-'0' < 10 }

func hasDoubledQuote(text string) bool {
	return len(text) > 3 && strings.Contains(text[1:len(text)-1], text[:1]+text[:1]) && !strings.Contains(text, `\`)
}

func sameButForNumbers(a, b string) bool {
	a, _ = cutNumbers(a)
	b, _ = cutNumbers(b)
	return a == b
}
