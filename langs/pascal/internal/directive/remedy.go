package directive

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// A retester finds the -D that would avoid an error directive.
type retester struct{ *State }

// reread returns the name of a conditional directive, and its condition.
func (r retester) reread(at token.Span) (name string, argument []byte) {
	_, body, _ := bytes.Cut(r.core.Bytes(at), []byte("$"))
	body = bytes.TrimSuffix(bytes.TrimSuffix(body, []byte("}")), []byte("*)"))
	written, argument := word.Cut(body)
	return r.commonName(Directive{name: Known(written)}), argument
}

// Undefined implements kit.Retester.
func (r retester) Undefined(at token.Span) (all, valued []string) {
	directive, rest := r.reread(at)
	isTested := directive == "IFDEF" || directive == "IFNDEF"
	for rest = skipBlanksAndComments(rest); len(rest) > 0 && directive != "IFOPT"; {
		item := string(rest[:itemLength(rest)])
		rest = skipBlanksAndComments(rest[len(item):])
		switch upper := strings.ToUpper(item); {
		case upper == "DEFINED" || upper == "UNDEFINED":
			isTested = true
		case !kit.IsLetter(item[0]) && item[0] != '_', precedence(upper) > 0, upper == "NOT", upper == "TRUE", upper == "FALSE":
		case bytes.HasPrefix(rest, []byte("(")): // a compiler's own function, such as SizeOf
			_, rest, _ = bytes.Cut(rest, []byte(")"))
		default:
			if r.lookUp([]byte(item)) == nil && !slices.Contains(all, item) {
				if all = append(all, item); !isTested {
					valued = append(valued, item)
				}
			}
			if isTested = false; directive == "IFDEF" || directive == "IFNDEF" {
				return all, nil
			}
		}
	}
	return all, valued
}

// HoldsWith implements kit.Retester.
func (r retester) HoldsWith(at token.Span, names []string) bool {
	directive, argument := r.reread(at)
	if directive == "IFDEF" || directive == "IFNDEF" {
		return directive == "IFDEF"
	}
	for _, name := range names {
		key := string(word.AppendUpper(nil, []byte(name)))
		r.symbols[key] = &Symbol{Value: []byte("1"), hasValue: true}
		defer delete(r.symbols, key)
	}
	result, _ := r.evaluate(argument)
	return result.isTrue()
}
