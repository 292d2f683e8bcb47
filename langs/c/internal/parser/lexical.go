package parser

import (
	"bytes"
	"regexp"
	"sync"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// repairLexical repairs the lexical errors whose meaning is plain. A bad number stays as it is.
func repairLexical(problem token.Problem, text []byte, start, end int) (from, to int, replacement string) {
	switch {
	case start >= end:
	case problem == token.IllegalCharacter:
		return repairIllegal(text, start, end)
	case problem == token.RunawayString && text[start] == '"':
		return repairString(text, start, end)
	case problem == token.BadChar && string(text[start:end]) == "''":
		return start, end, "' '"
	case problem == token.RunawayComment:
		line, _, _ := bytes.Cut(text[start:], []byte("\n"))
		return start + len(line), start + len(line), " */"
	}
	return start, start, ""
}

func repairIllegal(text []byte, start, end int) (from, to int, replacement string) {
	if meant, ok := kit.Straightened(text[start:end]); ok {
		return start, end, meant
	}
	if text[start] == '\\' && end == start+1 && end+1 < len(text) && bytes.HasSuffix(bytes.TrimRight(text[:start], " "), []byte("=")) && kit.IsNameChar(text[end]) && !kit.IsNameChar(text[end+1]) {
		return start, end + 1, "'" + string(text[start:end+1]) + "'" // an escape without its quotes
	}
	return start, end, kit.PlainSign(string(text[start:end]), "!=")
}

// endOfFormat finds the comma that follows the last conversion or escape of a format.
var endOfFormat = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^.*(%[.\d]*l*[a-zA-Z]|\\n)[^,]*,`) })

// repairString adds the quote that a line lacks. If the line's last quote ends an argument,
// it is the opening one that is missing.
func repairString(text []byte, start, end int) (from, to int, replacement string) {
	lineStart := bytes.LastIndexByte(text[:start], '\n') + 1
	before := bytes.TrimRight(text[lineStart:start], " \t")
	if open := bytes.IndexByte(before, '('); open >= 0 && open < len(before)-1 && bytes.IndexAny(text[start:end], ",)") == 1 && !bytes.Contains(before, []byte(`"`)) {
		return lineStart + open + 1, lineStart + open + 1, `"`
	}
	if format := endOfFormat().Find(text[start:end]); format != nil {
		return start + len(format) - 1, start + len(format) - 1, `"`
	}
	end = kit.EndOfRunaway(text, start, end)
	return end, end, `"`
}
