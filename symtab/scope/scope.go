// Package scope is the symbol table of a block-structured language: it says which
// declaration a name stands for, here.
//
// The scanner has given each name a serial number, so no spelling is ever compared. The
// table keeps, by serial, the innermost declaration, and that keeps the one which it hides:
//
//	serial    declarations that are in scope
//	  12  ->  x in p.q  ->  x in the program
//	  13  ->  y in p
//
// A look-up is one index, however deep the blocks. Closing a block uncovers what it hid.
package scope

import (
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// A Kind says what sort of thing a name stands for. A language may add its own.
type Kind string

// The kinds that most languages have.
const (
	Constant  Kind = "constant"
	Type      Kind = "type"
	Variable  Kind = "variable"
	Parameter Kind = "parameter"
	Field     Kind = "field"
	Routine   Kind = "routine"
	Label     Kind = "label"
)

// A Declaration gives a name its meaning within a block.
type Declaration struct {
	Serial token.Serial
	Name   string // as it is spelled there
	Pos    token.Pos
	Kind   Kind
	Type   string      // as the language writes it
	Uses   []token.Pos // which the checker adds
	Block  *Block      // set by Declare

	hides *Declaration
}

// A Block is a region of the program that has names of its own.
type Block struct {
	Name  string // of the routine or the like that it belongs to; may be empty
	Outer *Block // nil for the outermost
	Level int    // 0 for the outermost

	declarations []*Declaration
}

// Path returns the names of the block and of those around it, the outermost first, joined by dots.
func (b *Block) Path() string {
	var names []string
	for ; b != nil; b = b.Outer {
		if b.Name != "" {
			names = append(names, b.Name)
		}
	}
	slices.Reverse(names)
	return strings.Join(names, ".")
}

// A Table follows a checker through the blocks of a program. The zero value stands
// outside them all, so Open one first.
type Table struct {
	innermost []*Declaration // by serial
	block     *Block
	all       []*Declaration
}

// Open starts a block within the current one.
func (t *Table) Open(name string) {
	if t.block = (&Block{Name: name, Outer: t.block}); t.block.Outer != nil {
		t.block.Level = t.block.Outer.Level + 1
	}
}

// Block returns the current block.
func (t *Table) Block() *Block { return t.block }

// Close ends the current block, and brings back the declarations that it has hidden.
func (t *Table) Close() {
	for _, d := range t.block.declarations {
		t.innermost[d.Serial] = d.hides
	}
	t.block = t.block.Outer
}

// Declare enters a declaration into the current block. If the block has that name
// already, it enters nothing, and returns the earlier declaration.
func (t *Table) Declare(d *Declaration) (earlier *Declaration) {
	outer := t.Lookup(d.Serial)
	if outer != nil && outer.Block == t.block {
		return outer
	}
	for int(d.Serial) >= len(t.innermost) {
		t.innermost = append(t.innermost, nil)
	}
	d.Block, d.hides, t.innermost[d.Serial] = t.block, outer, d
	t.block.declarations, t.all = append(t.block.declarations, d), append(t.all, d)
	return nil
}

// Lookup returns the declaration that a name stands for here, or nil.
func (t *Table) Lookup(name token.Serial) *Declaration {
	if int(name) >= len(t.innermost) {
		return nil
	}
	return t.innermost[name]
}

// Visible yields the declarations that Lookup could return, the nearest first.
func (t *Table) Visible() iter.Seq[*Declaration] {
	return func(yield func(*Declaration) bool) {
		for b := t.block; b != nil; b = b.Outer {
			for _, d := range slices.Backward(b.declarations) {
				if t.innermost[d.Serial] == d && !yield(d) {
					return
				}
			}
		}
	}
}

// All returns every declaration in the order made, those of closed blocks too.
func (t *Table) All() []*Declaration { return slices.Clone(t.all) }
