package cpp

import (
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An embedding is an #embed (C23 6.10.4) whose tokens are still being read. They
// are made a few at a time, since a file yields two for each of its bytes.
type embedding struct {
	at             token.Span
	data           []byte
	prefix, suffix []token.Token
}

func (e *embedding) active() bool { return len(e.data)+len(e.prefix)+len(e.suffix) > 0 }

type embedParameters struct {
	limit                   uint64
	prefix, suffix, ifEmpty []token.Token
}

func (p *Preprocessor) embed(l *line) {
	h, rest := p.readHeader(l)
	if h.name == "" {
		return
	}
	parameters, fault := p.embedParameters(rest, l.at)
	f, exists := p.search(h, false)
	switch {
	case fault != "":
		p.bad(l, fault)
	case exists && f.text == nil:
		if data, ok := p.core.Embed(scan.Inclusion{Path: f.path, At: l.at}); ok {
			data = data[:min(uint64(len(data)), parameters.limit)]
			p.file.embed = embedding{l.at, data, parameters.prefix, parameters.suffix}
			if len(data) == 0 {
				p.file.embed = embedding{at: l.at, prefix: parameters.ifEmpty}
			}
		}
	case !p.finder.RefuseOutside(kit.Folder(p.file.File), h.name, l.at):
		p.notFound(l, h)
	}
}

// embedParameters reads limit(...), prefix(...), suffix(...) and if_empty(...).
func (p *Preprocessor) embedParameters(tokens []token.Token, at token.Span) (e embedParameters, fault string) {
	e.limit = math.MaxUint64
	for len(tokens) > 0 {
		depth := 0
		end := 1 + slices.IndexFunc(tokens[1:], func(t token.Token) bool { depth += nesting(t); return depth <= 0 })
		if end < 2 {
			return e, "the parameter " + p.describe(tokens[0]) + " needs a value in parentheses"
		}
		switch value := tokens[2:end]; strings.Trim(string(p.text(tokens[0])), "_") {
		case "limit":
			limit := p.evaluate(value, at)
			if e.limit = limit.bits; limit.isNegative() {
				return e, "the limit cannot be negative"
			}
		case "prefix":
			e.prefix = slices.Clone(value)
		case "suffix":
			e.suffix = slices.Clone(value)
		case "if_empty":
			e.ifEmpty = slices.Clone(value)
		default:
			return e, "#embed has no parameter " + p.describe(tokens[0])
		}
		tokens = tokens[end+1:]
	}
	return e, ""
}

// hasEmbed returns one of the values of __STDC_EMBED_NOT_FOUND__ and its kin.
func (p *Preprocessor) hasEmbed(f found, tokens []token.Token, at token.Span) int {
	parameters, fault := p.embedParameters(p.expandAll(tokens), at)
	switch info, err := fs.Stat(p.core.FS(), f.path); {
	case fault != "" || err != nil:
		return 0
	case info.Size() == 0 || parameters.limit == 0:
		return 2
	}
	return 1
}

// refillFromEmbed makes the next tokens of an embedding, if there are any.
func (p *Preprocessor) refillFromEmbed() bool {
	f, e := p.file, &p.file.embed
	switch {
	case len(e.prefix) > 0:
		f.ahead, e.prefix = e.prefix, nil
	case len(e.data) > 0:
		f.ahead = p.embeddedBytes(f.buffer[:0])
	case len(e.suffix) > 0:
		f.ahead, e.suffix = e.suffix, nil
	default:
		return false
	}
	for i := range f.ahead {
		f.ahead[i].Pos = e.at.Pos
		f.ahead[i].Flags = f.ahead[i].Flags&^token.FromMacro | word.NoExpand
	}
	return true
}

func (p *Preprocessor) embeddedBytes(out []token.Token) []token.Token {
	e := &p.file.embed
	comma, _ := p.make([]byte(","))
	for ; len(e.data) > 0 && len(out)+2 <= cap(out); e.data = e.data[1:] {
		number, _ := p.make(strconv.AppendInt(nil, int64(e.data[0]), 10))
		if out = append(out, number); len(e.data) > 1 {
			out = append(out, comma)
		}
	}
	return out
}
