package sema

import (
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Text returns a part of the program on one line, without its comments, and cut short past a length.
func Text(n syntax.Ref, most int) string {
	var text strings.Builder
	end, wasWritten, steps := token.NoPos, true, 0
	for leaf := range n.Walk() {
		if steps++; steps > 10*most { // the first token of a long chain lies far down
			return text.String() + "..."
		}
		t := leaf.Token()
		if t.Kind == 0 {
			continue
		}
		if text.Len() > 0 && t.TextPos != end && (t.Pos == t.TextPos && wasWritten || !closesUp(text.String(), t.Kind)) {
			text.WriteByte(' ')
		}
		if text.WriteString(leaf.Text()); text.Len() > most {
			return strings.ToValidUTF8(text.String()[:most], "") + "..."
		}
		end, wasWritten = t.End(), t.Pos == t.TextPos
	}
	return text.String()
}

// closesUp is for the edge of a macro, where the source does not show if a blank belongs.
func closesUp(before string, next token.Kind) bool {
	return strings.HasSuffix(before, "(") || strings.HasSuffix(before, "[") || next == token.RParen || next == token.RBracket || next == token.Comma
}

// Short is Text for a message.
func Short(n syntax.Ref) string { return strings.ReplaceAll(Text(n, 40), "\n", " ") }

// Quote is Short in quotes, unless it is a literal that has its own.
func Quote(n syntax.Ref) string {
	if kind := n.Token().Kind; kind == token.String || kind == token.Char {
		return Short(n)
	}
	return "'" + Short(n) + "'"
}

// Count returns "no arguments", "1 argument" or "2 arguments".
func Count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// An puts "a" or "an" before a noun.
func An(noun string) string {
	lower := strings.ToLower(noun)
	if noun != "" && strings.ContainsRune("aeio", rune(lower[0])) || strings.HasPrefix(lower, "un") && !strings.HasPrefix(lower, "uni") {
		return "an " + noun
	}
	return "a " + noun
}
