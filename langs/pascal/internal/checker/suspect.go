package checker

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/library"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// These warnings are for what is legal, and nearly always a beginner's mistake.

// warnOfEmptyBody is for a ";" right after "do" or "then", where the next statement looks like the body that was meant.
func (c *checker) warnOfEmptyBody(statement, body syntax.Ref, keyword string) {
	if body.Name() != node.EmptyStatement || c.conditionals.SkipsAny() {
		return
	}
	const mostBlanks = 2 // more, such as a comment, shows that nothing is meant
	semicolon := statement.Next()
	if semicolon.Token().Kind != token.Semicolon || semicolon.Inserted() || semicolon.Pos()-body.Pos() > mostBlanks {
		return
	}
	after := semicolon.Next()
	here, there := c.Unit.Position(statement.Pos()), c.Unit.Position(after.Pos())
	isIndented := there.Line > here.Line && there.Col > here.Col && after.Name() != node.EmptyStatement && after.Name() != ""
	isPointless := keyword == "then" && !hasCall(statement)
	if after.Name() == node.CompoundStatement || isIndented || isPointless {
		c.Suspect(semicolon, "this ';' ends the statement, so '"+keyword+"' governs nothing; remove it")
	}
}

func hasCall(statement syntax.Ref) bool {
	condition := statement.Child(role.Condition)
	for n := range condition.Walk() {
		if n.Name() == syntax.Call {
			return true
		}
	}
	return condition.Name() != syntax.Binary
}

// neverReturns reports whether a call stops the program, as the body of an abstract method does in Turbo Pascal.
func (c *checker) neverReturns(call syntax.Ref) bool {
	return !c.isISO() && slices.Contains([]string{"halt", "runerror", "abort", "abstract"}, c.key(call.Child(role.Callee)))
}

// own returns the unit's own variable that an operand is a part of, or nil.
func (c *checker) own(x operand) *entity {
	if x.entity == nil || x.entity.home != c.module {
		return nil
	}
	return x.entity
}

func (c *checker) read(x operand) {
	if e := c.own(x); e != nil && !e.firstRead.Exists() {
		e.firstRead = x.at
	}
}

// mayChange notes that a variable may be given a value here.
func (c *checker) mayChange(x operand) {
	if e := c.own(x); e != nil {
		e.isSet = true
	}
}

func (c *checker) warnOfUnsetVariables() {
	if c.hasAssembler || c.module.isOpen || !c.IsSound() {
		return
	}
	for _, e := range c.watched {
		needsValue := e.typ != nil && !e.typ.hasFile && !e.typ.isDynamic
		if needsValue && !e.isSet && e.firstRead.Exists() && !c.conditionals.Skips(c.key(e.name)) {
			c.Suspect(e.firstRead, "'"+e.Name+"' is used here, but nothing ever gives it a value").About(&e.Declaration)
		}
	}
}

// carets tells a program that leaves '^' out by design, as Delphi allows, from one that forgets it.
type carets struct {
	written int
	leftOut []omission
}

type omission struct {
	at        syntax.Ref
	complaint string
}

func (c *checker) warnOfMissingCarets() {
	const writtenForEach = 3
	if c.carets.written < writtenForEach*len(c.carets.leftOut) {
		return
	}
	for _, o := range c.carets.leftOut {
		c.Suspect(o.at, o.complaint+", as all but Delphi require")
	}
}

func isEmpty(body syntax.Ref) bool {
	for statement := range body.Children(role.Statement) {
		if statement.Name() != node.EmptyStatement {
			return false
		}
	}
	return true
}

// A unit that is not found may well exist, as StrUtil does for many. So only swapped letters are taken for a slip.
func (c *checker) warnOfMisspelledUnit(name syntax.Ref) {
	for _, unit := range library.Units() {
		if symtab.IsSwap(c.key(name), strings.ToLower(unit)) {
			c.Warn(token.Undeclared, name, "the unit "+name.Text()+" is not found; did you mean '"+unit+"'?")
		}
	}
}

// Something unknown may declare any name, but hardly one that is a known name with two letters swapped.
func (c *checker) warnOfSwappedLetters(name syntax.Ref) {
	const shortest, longest, most = 5, 40, 500
	key := c.key(name)
	if len(key) < shortest || len(key) > longest || c.isStrange[key] || len(c.isStrange) > most || c.conditionals.Skips(key) {
		return
	}
	c.isStrange[key] = true
	for i := 1; i < len(key); i++ {
		other := key[:i-1] + key[i:i+1] + key[i-1:i] + key[i+1:]
		serial := c.Unit.Symbols().Lookup(other)
		if e := cmp.Or(c.entities[c.names.Lookup(serial)], c.findImported(other).entity); e != nil && e.Kind != "" && symtab.IsSwap(key, other) && !strings.ContainsAny(key[i-1:i+1], "0123456789") {
			c.Warn(token.Undeclared, name, sema.Quote(name)+" is not declared, unless in what is not checked; did you mean '"+e.Name+"'?").About(&e.Declaration).Replace(name.Token(), e.Name)
			return
		}
	}
}
