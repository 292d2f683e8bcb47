package parser

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

// slips are the mistakes that beginners in Pascal are known for.
var slips = []syntax.Slip{
	{Written: kinds{token.Semicolon}, Before: word.Else, Cost: 9, Message: "a ';' ends the if statement, so none may stand before 'else'; remove it"},
	kit.EqualForAssignment,
	{Written: kinds{token.ColonEqual}, Meant: kinds{token.Equal}, Cost: 9, Message: "':=' gives a variable a value; to compare or to define, write '='"},
	{Written: kinds{token.Equal}, After: token.Equal, Cost: 7, Message: "Pascal has no '=='; write '='"},
	kit.SplitAssignment,
	kit.ReversedAssignment,
	kit.ReversedLessEqual,
	kit.ReversedGreaterEqual,
	kit.SplitLessEqual,
	kit.SplitGreaterEqual,
	{Written: kinds{token.Less, token.Greater}, Meant: kinds{token.LessGreater}, Cost: 7, Message: "'<>' is one symbol; write it without a blank"},
	{Written: kinds{token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 17},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Dot}, After: word.End, Before: token.EOF, Cost: 9, Message: "the last 'end' of a program takes a point; write '.' in place of ';'"},
	{Written: kinds{word.Do}, Meant: kinds{word.Then}, Cost: 10, Message: "'if' goes with 'then', not 'do'; write 'then'"},
	{Written: kinds{word.Then}, Meant: kinds{word.Do}, Cost: 10, Message: "'then' goes only with 'if'; write 'do'"},
	{Written: kinds{word.If}, After: word.End, Cost: 12, Message: "Pascal has no 'end if'; remove 'if'"},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.Semicolon, Cost: 20, Message: "a type is missing here; add ':' and its name"},
	{Meant: kinds{word.Begin}, After: word.Then, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Begin}, After: word.Else, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Begin}, After: word.Do, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Then}, Cost: 11},
	{Meant: kinds{word.Do}, Cost: 11},
	{Meant: kinds{word.Of}, Cost: 11},
	{Meant: kinds{token.RParen}, Before: word.And, Cost: 8},
	{Meant: kinds{token.RParen}, Before: word.Or, Cost: 8},
	{Meant: kinds{token.LParen}, After: word.And, Cost: 13},
	{Meant: kinds{token.LParen}, After: word.Or, Cost: 13},
}

const needsBegin = "the statements up to 'end' need a 'begin' here; add it"

// mend repairs the lexical errors whose meaning is plain. A bad number stays as it is.
func mend(problem token.Problem, text []byte, start, end int) (from, to int, replacement string) {
	switch problem {
	case token.IllegalCharacter:
		return mendIllegal(text, start, end)
	case token.RunawayString:
		return mendString(text, start, end)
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

func mendIllegal(text []byte, start, end int) (from, to int, replacement string) {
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

// mendString doubles the apostrophe of 'don't', or else closes the string before the
// brackets and semicolon that end its line.
func mendString(text []byte, start, end int) (from, to int, replacement string) {
	lineStart := bytes.LastIndexByte(text[:start], '\n') + 1
	before := text[lineStart:start]
	if i := bytes.LastIndexByte(before, '\''); i > 0 && kit.IsLetter(before[i-1]) && i+1 < len(before) && kit.IsLetter(before[i+1]) {
		return lineStart + i, lineStart + i, "'"
	}
	end = kit.EndOfRunaway(text, start, end)
	return end, end, "'"
}
