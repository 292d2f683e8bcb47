package syntax

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An input is a file's tokens, and what else a parser may ask about them.
type input struct {
	source  *scan.Recording
	scanner *scan.Scanner // replays it, for the grammar
	tokens  []token.Token // the last is EOF
	lexical []token.Diagnostic
	words   []string // by serial, in lower case; filled on demand
	occurs  [token.MaxKeyword + 1]bool
	places  []place // by token; worked out at the first mistake
}

func newInput(r *scan.Recording) *input {
	isOptional := func(d token.Diagnostic) bool { return d.Problem == token.AlmostReserved }
	return &input{
		source: r, scanner: r.Scanner(), tokens: r.Tokens(),
		lexical: slices.DeleteFunc(r.Diagnostics(), isOptional), words: make([]string, r.Symbols().Len()+1),
	}
}

// A place is how a token stands in its line.
type place struct {
	indent     int32 // of the line
	startsLine bool
}

func (in *input) word(t token.Token) string {
	if !t.Kind.IsName() {
		return ""
	}
	if in.words[t.Serial] == "" {
		in.words[t.Serial] = strings.ToLower(in.source.Symbols().Name(t.Serial))
	}
	return in.words[t.Serial]
}

func (in *input) findPlaces() {
	if in.places != nil {
		return
	}
	in.places = make([]place, len(in.tokens))
	var lineStart, lineEnd token.Pos
	var indent int32
	for i, t := range in.tokens {
		isFirst := t.Pos < lineStart || t.Pos > lineEnd || t.Kind == token.EOF
		if isFirst {
			lineStart, lineEnd = in.lineAround(t.Pos)
			file := in.source.File(t.Pos)
			indent = indentOf(file.Text()[file.Offset(lineStart):file.Offset(t.Pos)])
		}
		in.places[i] = place{indent, isFirst}
	}
}

func (in *input) lineAround(pos token.Pos) (start, end token.Pos) {
	file := in.source.File(pos)
	number, _ := file.Locate(pos)
	from, to := file.Line(number)
	return min(file.Pos(from), pos), max(file.Pos(to), pos)
}

func indentOf(line []byte) (indent int32) {
	for _, c := range line {
		switch c {
		case ' ':
			indent++
		case '\t':
			indent += 8 - indent%8
		default:
			return indent
		}
	}
	return indent
}

// spelling returns how a token that a repair adds is written.
func (in *input) spelling(kind token.Kind) string { return spelling(kind, in.source.KindName) }

func spelling(kind token.Kind, kindName func(token.Kind) string) string {
	switch kind {
	case token.Identifier, token.TypeName:
		return "name"
	case token.Integer:
		return "0"
	case token.String:
		return `""`
	}
	return kindName(kind)
}
