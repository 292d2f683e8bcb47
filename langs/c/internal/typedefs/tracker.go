// Package typedefs decides which identifiers of a C program are type names.
//
// C cannot be parsed without knowing: "a (*b);" declares b if a is a type, and
// calls a if not. A compiler's parser tells its scanner. This package is just
// enough of a parser to do the same. It follows declarations and scopes by
// recursive descent, skims expressions, and builds nothing.
//
// It reports no errors. At a token that it does not expect, it leaves the
// construct at hand, and the loop over statements goes on from there.
package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A Stream is the sequence of tokens to classify. It ends in EOF for ever.
type Stream interface {
	// Peek returns the token n places ahead. The pointer is valid until the next call.
	Peek(n int) *token.Token
	// Advance passes over a token that Peek has returned.
	Advance()
	// Meaning says what a word.Unexpanded name stands for.
	Meaning(name token.Serial) (first token.Token, takesArguments bool)
}

// maxDepth bounds the recursion. Anything nested deeper is skimmed.
const maxDepth = 10_000

type tracker struct {
	Stream
	scopes
	edition word.Edition
	depth   int
	taken   int // tokens passed over

	// That count at the end of the last structure with members, and of the last declaration without a ";".
	afterBody, afterUnended int
}

// Track reads the stream to its end, and changes the kind of each identifier
// that names a type where it stands to token.TypeName. It flags those that name variables.
func Track(stream Stream, edition word.Edition) {
	t := &tracker{Stream: stream, edition: edition}
	for name := word.VaList; name <= word.GNUFloat128; name++ {
		t.declare(name, aType)
	}
	for t.kind(0) != token.EOF {
		t.blockItems()
		t.accept(token.RBrace) // one too many
	}
}

func (t *tracker) kind(n int) token.Kind { return t.Peek(n).Kind }

func (t *tracker) take() {
	next := t.Peek(0)
	if next.Kind == token.EOF {
		return
	}
	if next.Kind == token.Identifier && t.meaningOf(next.Serial) == aVariable {
		flagAsVariable(next)
	}
	t.Advance()
	t.taken++
}

func flagAsVariable(name *token.Token) {
	if name.Flags&word.Unexpanded == 0 {
		name.Flags |= category.IsVariable
	}
}

func (t *tracker) accept(kind token.Kind) bool {
	found := t.kind(0) == kind
	if found {
		t.take()
	}
	return found
}

func (t *tracker) takeTypeName() {
	t.Peek(0).Kind = token.TypeName
	t.take()
}

// nested calls parse, unless that would recurse too deeply.
func (t *tracker) nested(parse func()) {
	if t.depth < maxDepth {
		t.depth++
		parse()
		t.depth--
	}
}

// list parses items until '}' or another ender, passing over any token at
// which an item makes no progress.
func (t *tracker) list(otherEnd token.Kind, item func()) {
	for kind := t.kind(0); kind != token.RBrace && kind != otherEnd && kind != token.EOF; kind = t.kind(0) {
		before := t.taken
		if t.nested(item); t.taken == before {
			t.take()
		}
	}
}
