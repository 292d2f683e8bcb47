package syntax

import (
	"math"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An input is a file's tokens, and what else a parser may ask about them.
type input struct {
	scanner *scan.Scanner
	tokens  []token.Token // the last is EOF
	lexical []token.Diagnostic
	words   []string // by serial, in lower case; filled on demand
	occurs  [token.MaxKeyword + 1]bool
	places  []place // by token; worked out at the first mistake
}

// A place is how a token stands in its line.
type place struct {
	indent     int32 // of the line
	startsLine bool
}

func read(s *scan.Scanner) (*input, error) {
	options := s.Options()
	options.Syntax, options.Diagnostics, options.WarnAlmostReserved, options.IsTypeName = false, true, false, nil
	if err := s.Rescan(options); err != nil {
		return nil, err
	}
	s.Peek(math.MaxInt) // makes one batch of the file
	in := &input{scanner: s, tokens: s.NextBatch()}
	isOther := func(t token.Token) bool { return !t.Kind.IsToken() && t.Kind != token.EOF }
	hasOthers := false
	for _, t := range in.tokens {
		if t.Kind.IsKeyword() {
			in.occurs[t.Kind] = true
		} else if t.Kind.IsDiagnostic() {
			in.lexical = append(in.lexical, s.Diagnostic(t))
		}
		hasOthers = hasOthers || isOther(t)
	}
	if hasOthers {
		in.tokens = slices.DeleteFunc(slices.Clone(in.tokens), isOther)
	}
	in.words = make([]string, s.Symbols().Len()+1)
	return in, nil
}

func (in *input) word(t token.Token) string {
	if !t.Kind.IsName() {
		return ""
	}
	if in.words[t.Serial] == "" {
		in.words[t.Serial] = strings.ToLower(in.scanner.Symbols().Name(t.Serial))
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
			file := in.scanner.File(t.Pos)
			indent = indentOf(file.Text()[file.Offset(lineStart):file.Offset(t.Pos)])
		}
		in.places[i] = place{indent, isFirst}
	}
}

func (in *input) lineAround(pos token.Pos) (start, end token.Pos) {
	file := in.scanner.File(pos)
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
func spelling(s *scan.Scanner, kind token.Kind) string {
	switch kind {
	case token.Identifier, token.TypeName:
		return "name"
	case token.Integer:
		return "0"
	case token.String:
		return `""`
	}
	return s.KindName(kind)
}
