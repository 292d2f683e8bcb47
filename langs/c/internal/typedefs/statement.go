package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// block parses a compound statement, which is a scope.
func (t *tracker) block() {
	if t.accept(token.LBrace) {
		defer t.leave(t.enter())
		t.blockItems()
		t.accept(token.RBrace)
	}
}

func (t *tracker) blockItems() {
	item := t.statement
	if t.depth == 0 {
		item = t.externalDeclaration
	}
	t.list(token.RBrace, item)
}

// externalDeclaration allows for the implicit int of old programs: main() {...}.
func (t *tracker) externalDeclaration() {
	if t.attributes(); t.category(0) == category.Identifier || t.kind(0) == token.Star {
		t.declaration()
	} else {
		t.statement()
	}
}

// statement parses a statement or a declaration (C17 6.8).
func (t *tracker) statement() {
	t.labels()
	switch kind := t.kind(0); {
	case kind == token.LBrace:
		t.block()
	case kind == word.If:
		t.ifStatement()
	case kind == word.Switch || kind == word.While || kind == word.For || kind == word.Do:
		t.loop(kind)
	case kind == word.Goto || t.Peek(0).Serial == token.Serial(word.GNULabel):
		for t.take(); t.accept(token.Identifier) && t.accept(token.Comma); {
		}
		t.expression(toSemicolon) // GNU C: goto *address;
		t.accept(token.Semicolon)
	case t.startsDeclaration():
		t.declaration()
	default:
		if t.category(0) == category.Statement {
			t.take()
		}
		t.expression(toSemicolon)
		t.accept(token.Semicolon)
	}
}

// labels passes over labels, whose names are never types, and attributes.
func (t *tracker) labels() {
	for {
		switch t.prefixes(); {
		case t.accept(word.Case):
			t.expression(toColon)
			t.accept(token.Colon)
		case (t.kind(0) == token.Identifier || t.kind(0) == word.Default) && t.kind(1) == token.Colon:
			t.take()
			t.take()
		default:
			return
		}
	}
}

// Since C99 a selection or iteration statement is a scope, and so is each of
// its substatements (C17 6.8.4p3, 6.8.5p5).
func (t *tracker) leaveStatement(scope int) {
	if t.edition.Year >= 1999 {
		t.leave(scope)
	}
}

func (t *tracker) substatement() {
	defer t.leaveStatement(t.enter())
	t.nested(t.statement)
}

// ifStatement takes a chain of else-ifs in a loop, since their scopes all end
// at the same place.
func (t *tracker) ifStatement() {
	defer t.leaveStatement(t.enter())
	for t.accept(word.If) {
		t.parentheses()
		t.substatement()
		if !t.accept(word.Else) {
			return
		}
	}
	t.substatement()
}

func (t *tracker) loop(keyword token.Kind) {
	defer t.leaveStatement(t.enter())
	t.take()
	switch keyword {
	case word.Do:
		if t.substatement(); t.accept(word.While) {
			t.parentheses()
			t.accept(token.Semicolon)
		}
		return
	case word.For:
		t.accept(token.LParen)
		t.nested(t.statement)
		t.expression(toSemicolon)
		t.accept(token.Semicolon)
		t.expression(toSemicolon)
		t.accept(token.RParen)
	default:
		t.parentheses()
	}
	t.substatement()
}
