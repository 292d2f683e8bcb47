package parser

import (
	"cmp"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// repairLexical repairs the lexical errors whose meaning is plain. A bad number or name stays as it is.
func repairLexical(problem token.Problem, text []byte, start, end int) (from, to int, replacement string) {
	switch written := string(text[start:end]); {
	case problem == token.IllegalCharacter:
		return repairIllegal(text, start, end)
	case problem == token.RunawayString && text[start] == '"':
		end = kit.EndOfRunaway(text, start, end)
		return end, end, `"`
	case problem == token.BadChar && len(written) > 3 && strings.Count(written, "'") == 2 && strings.HasSuffix(written, "'"):
		return start, end, `"` + strings.ReplaceAll(written[1:len(written)-1], `"`, `""`) + `"`
	}
	return start, start, ""
}

func repairIllegal(text []byte, start, end int) (from, to int, replacement string) {
	written := string(text[start:end])
	if meant, ok := kit.Straightened(text[start:end]); ok {
		return start, end, meant
	}
	switch {
	case written == "&" || written == "|":
		return start - 1, end, map[string]string{"&": " and then ", "|": " or else "}[written]
	case len(written) > 1 && strings.Contains("/({", written[:1]): // a comment of another language
		body := strings.ReplaceAll(strings.Trim(written, "/*(){}"), "\n", "\n--")
		if rest, _, _ := strings.Cut(string(text[end:min(len(text), end+200)]), "\n"); strings.TrimSpace(rest) != "" {
			body += "\n"
		}
		return start, end, "--" + body
	case strings.Trim(written, "=") == "":
		return start, end, ""
	}
	foreign := map[string]string{"!": "/", "%": " mod ", "^": "**", "~": " not ", "’": "'"}
	if meant := cmp.Or(foreign[written], kit.PlainSign(written, "/=")); meant != "" {
		return start, end, meant
	}
	return start, start, ""
}
