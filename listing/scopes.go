package listing

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/text"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Scopes writes a unit's declarations as a table that fits a slide. Those of an inner block
// stand behind a bar, under what the block belongs to, and each says which outer name it hides.
func Scopes(w io.Writer, u *syntax.Unit, options Options) error {
	table := scopeTable{unit: u, file: u.Main().Name, declared: map[nameInBlock]*scope.Declaration{}}
	for _, d := range u.Declarations() {
		table.add(d)
	}
	return text.WriteScopes(w, u.Scanner(), table.rows, lines.Settings{Color: options.Color})
}

// A scopeTable is given the declarations in order.
type scopeTable struct {
	unit     *syntax.Unit
	rows     []text.ScopeRow
	open     []*scope.Block // those that the last row stands in, the outermost first
	last     *scope.Declaration
	file     string // of the last
	declared map[nameInBlock]*scope.Declaration
}

type nameInBlock struct {
	name  token.Serial
	block *scope.Block
}

func (t *scopeTable) add(d *scope.Declaration) {
	at, uses := t.unit.Position(d.Pos), Symbol{File: t.unit.Main().Name}
	for _, pos := range d.Uses {
		uses.addUse(token.Token{}, t.unit.Position(pos))
	}
	if t.enter(d.Block); at.File != t.file {
		t.remark("from " + at.File + ":")
	}
	t.rows = append(t.rows, text.ScopeRow{
		Depth: len(t.open) - 1, Line: at.Line, Level: d.Block.Level, Name: d.Name, Kind: string(d.Kind), Type: d.Type, Uses: uses.places(),
	})
	if outer := t.outerNamesake(d); outer != nil && surelyHides(d, outer) {
		t.remark(fmt.Sprintf("  hides the %s %s of %s", outer.Kind, outer.Name, lines.LineFrom(at, t.unit.Position(outer.Pos))))
	}
	t.last, t.file, t.declared[nameInBlock{d.Serial, d.Block}] = d, at.File, d
}

func (t *scopeTable) remark(remark string) {
	t.rows = append(t.rows, text.ScopeRow{Depth: len(t.open) - 1, Remark: remark})
}

// enter makes a block the innermost that is open. It gets a heading unless the row above
// says whose it is, as none does for a body far from its heading, or a block without a name.
func (t *scopeTable) enter(b *scope.Block) {
	switch i := slices.Index(t.open, b); {
	case i >= 0:
		t.open = t.open[:i]
	case b.Outer == nil:
		t.open = nil
	case !belongsTo(b, t.last):
		t.enter(b.Outer)
		t.remark("in " + cmp.Or(b.Name, "a block") + ":")
	}
	t.open = append(t.open, b)
}

// belongsTo goes by full names, since a method's block need not lie in that of its class.
func belongsTo(b *scope.Block, d *scope.Declaration) bool {
	return d != nil && b.Name != "" && b.Path() == (&scope.Block{Name: d.Name, Outer: d.Block}).Path()
}

// outerNamesake returns the nearest earlier declaration of the same name in a block around d's.
func (t *scopeTable) outerNamesake(d *scope.Declaration) *scope.Declaration {
	for b := d.Block.Outer; b != nil; b = b.Outer {
		if outer := t.declared[nameInBlock{d.Serial, b}]; outer != nil {
			return outer
		}
	}
	return nil
}

// surelyHides claims only what holds in every language. Fields, labels and a language's own
// kinds may have names apart from the rest, and routines of different types may overload.
func surelyHides(inner, outer *scope.Declaration) bool {
	ordinary := []scope.Kind{scope.Constant, scope.Type, scope.Variable, scope.Parameter, scope.Routine}
	mayOverload := inner.Kind == scope.Routine && outer.Kind == scope.Routine && inner.Type != outer.Type
	return slices.Contains(ordinary, inner.Kind) && slices.Contains(ordinary, outer.Kind) && !mayOverload
}
