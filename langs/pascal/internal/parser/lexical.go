package parser

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// repairLexical repairs the lexical errors whose meaning is plain. A bad number stays as it is.
func repairLexical(problem token.Problem, text []byte, start, end int) (from, to int, replacement string) {
	switch problem {
	case token.IllegalCharacter:
		return repairIllegal(text, start, end)
	case token.RunawayString:
		return repairString(text, start, end)
	case token.RunawayComment:
		line, _, _ := bytes.Cut(text[start:], []byte("\n"))
		if end = start + len(line); text[start] == '(' {
			return end, end, " *)"
		}
		return end, end, " }"
	case token.MissingSeparator:
		digits := end - len(bytes.TrimLeft(text[start:end], "0123456789."))
		return digits, digits, " "
	}
	return start, start, ""
}

func repairIllegal(text []byte, start, end int) (from, to int, replacement string) {
	const quotes = "\"`´‘’“”„«»"
	written := string(text[start:end])
	if written == "!" && bytes.HasPrefix(text[end:], []byte("=")) {
		return start, end + 1, "<>"
	}
	first, size := utf8.DecodeRuneInString(written)
	if strings.ContainsRune(quotes, first) && len(written) > size {
		inside := written[size:]
		if last, size := utf8.DecodeLastRuneInString(inside); strings.ContainsRune(quotes+"'", last) {
			inside = inside[:len(inside)-size]
		}
		return start, end, "'" + strings.ReplaceAll(inside, "'", "''") + "'"
	}
	meant := map[string]string{"&&": " and ", "&": " and ", "||": " or ", "|": " or ", "%": " mod ", "!": " not "}
	if unicode.IsLetter(first) || first == '\'' { // a name in the wrong dialect, or a string in the wrong code page
		return start, start, ""
	}
	return start, end, cmp.Or(meant[written], kit.PlainSign(written, "<>"), " ")
}

// repairString doubles the apostrophe of 'don't', or else closes the string before the
// brackets and semicolon that end its line.
func repairString(text []byte, start, end int) (from, to int, replacement string) {
	lineStart := bytes.LastIndexByte(text[:start], '\n') + 1
	before := text[lineStart:start]
	if i := bytes.LastIndexByte(before, '\''); i > 0 && kit.IsLetter(before[i-1]) && i+1 < len(before) && kit.IsLetter(before[i+1]) {
		return lineStart + i, lineStart + i, "'"
	}
	end = kit.EndOfRunaway(text, start, end)
	return end, end, "'"
}
