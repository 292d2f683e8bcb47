package checker

import (
	"math"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A varyingScope is that of a name whose type has a length that is known only when the program runs.
// Its declaration works that length out, so no jump may lead into the scope from outside.  (6.8.6.1, 6.8.4.2)
type varyingScope struct {
	of    *scope.Declaration
	outer *varyingScope

	firstJump, afterLastJump int // those within it, as indexes of function.jumps
}

// A label marks a statement. Its scope is the whole function.  (6.2.1)
type label struct {
	scope.Declaration
	within *varyingScope
}

func (c *checker) openVaryingScope(e *entity) {
	if f := c.function; f != nil && e.Serial != 0 && e.typ.isVariablyModified() {
		f.varying = &varyingScope{of: &e.Declaration, outer: f.varying, firstJump: len(f.jumps), afterLastJump: math.MaxInt}
	}
}

func (f *function) closeVaryingScopes(block *scope.Block) {
	for ; f != nil && f.varying != nil && f.varying.of.Block == block; f.varying = f.varying.outer {
		f.varying.afterLastJump = len(f.jumps)
	}
}

func (c *checker) jumpsInto(at syntax.Ref, s *varyingScope) {
	c.Error(token.Misuse, at, "this jumps past the declaration of '"+s.of.Name+"', whose length is no constant; put that in a block of its own").About(s.of)
}

func (c *checker) declareLabel(name syntax.Ref) {
	f, serial := c.function, name.Token().Serial
	if earlier := f.labels[serial]; earlier != nil && !f.hasLocalLabels {
		c.Error(token.Redeclared, name, "the label "+sema.Quote(name)+" marks two statements; give one another name").About(&earlier.Declaration)
	} else if serial != 0 {
		l := &label{scope.Declaration{Serial: serial, Name: name.Text(), Pos: c.Place(name), Kind: scope.Label, Block: f.block}, f.varying}
		f.labels[serial] = l
		c.Declare(name, &l.Declaration)
	}
}

// A goto names a label of its function.  (6.8.6.1)
func (c *checker) checkJumps() {
	f := c.function
	for i, name := range f.jumps {
		l := f.labels[name.Token().Serial]
		if l == nil {
			c.noSuchLabel(name)
			continue
		}
		c.Bind(name, &l.Declaration)
		isGoto := name.Parent().Name() == node.JumpStatement && !f.hasLocalLabels
		if s := l.within; isGoto && s != nil && (i < s.firstJump || i >= s.afterLastJump) {
			c.jumpsInto(name, s)
		}
	}
}

func (c *checker) noSuchLabel(name syntax.Ref) {
	f := c.function
	if f.outer != nil || c.mayBeUnseen(name) || c.IsTold(name) {
		return
	}
	labels := func(yield func(*scope.Declaration) bool) {
		for _, l := range f.labels { // in any order, since a tie gives no advice
			if !yield(&l.Declaration) {
				return
			}
		}
	}
	c.Undeclared(name, "this function has no label "+sema.Quote(name), c.Nearest(name, labels), "write '"+name.Text()+":' before a statement")
}
