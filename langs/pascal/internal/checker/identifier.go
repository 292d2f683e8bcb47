package checker

import (
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
)

// identifier returns what a name stands for.  (6.5.2)
func (c *checker) identifier(name syntax.Ref, isWanted func(*entity) bool) operand {
	if x, found := c.implicit(name); found {
		return x
	}
	m := c.resolve(name, isWanted)
	if m.entity == nil {
		return operand{at: name}
	}
	x := c.named(name, m.entity)
	if f := c.enclosingFunction(m.entity); f != nil && name.Role() != role.Callee && (!c.isISO() || isAssigned(name)) {
		c.Bind(name, &f.routine.Declaration)
		x.mode, x.typ, x.varies, f.hasResult = aVariable, f.routine.signature.result, true, true
		x.entity = nil
	}
	if m.owner != nil {
		x.isPacked, x.receiver = m.owner.isPacked || m.owner.typ.isPacked, m.owner.typ
	}
	if x.isDoubted = m.isUnsure; m.isUnsure && !c.outlastsDoubt(name, m) {
		c.mayChange(x)
		c.bindAny(x)
		return operand{at: name}
	}
	return x
}

func isAssigned(name syntax.Ref) bool {
	return name.Role() == role.Left && name.Parent().Name() == syntax.Assignment
}

// outlastsDoubt reports whether a name keeps its meaning though something unknown could hide it. No
// field stands where a type's name must, and no unit redefines integer, true or writeln.
func (c *checker) outlastsDoubt(name syntax.Ref, m meaning) bool {
	switch {
	case m.Kind == unitKind || c.conditionals.Skips(c.key(name)) && m.home == c.module:
		return false
	case name.Parent().Name() == node.TypeName:
		return m.home == nil || m.home == c.module
	case m.Kind != scope.Routine:
		return m.home == nil && m.typ != textType
	}
	isSystems := c.imports[0].byName[c.key(name)] == m.entity
	return isSystems && !m.mayBeMember && (m.rule != nil || m.signature.isFunction || m.Name == "Inc" || m.Name == "Dec")
}

// implicit is for Result and Self, which a routine has without declaring them.
func (c *checker) implicit(name syntax.Ref) (x operand, found bool) {
	switch c.key(name) {
	case "self":
		return c.self(name, c.find(name, anything))
	case "result":
		return c.result(name, c.find(name, anything))
	}
	return x, false
}

func (c *checker) self(name syntax.Ref, declared meaning) (x operand, found bool) {
	switch {
	case !c.frame.isMethod || declared.owner != nil || c.isDeclaredWithin(c.frame, declared):
		return x, false
	case declared.entity != nil:
		c.mayChange(operand{entity: declared.entity})
		return operand{at: name}, true
	}
	return operand{at: name, mode: aVariable, typ: c.frame.self, varies: true}, true
}

func (c *checker) result(name syntax.Ref, declared meaning) (x operand, found bool) {
	f := c.frame
	for f.routine != nil && !f.routine.signature.isFunction {
		f = f.outer
	}
	if f.routine == nil || !c.mayBe(delphiMode|objfpcMode) || c.isDeclaredWithin(f, declared) {
		return x, false
	}
	f.hasResult = true
	switch {
	case declared.entity != nil && (declared.owner != nil || c.mayBe(tpMode|fpcMode)): // the mode decides
		c.bind(name, declared.entity)
		c.mayChange(operand{entity: declared.entity})
	case !declared.isUnsure || len(c.opened) == 0:
		return operand{at: name, mode: aVariable, typ: f.routine.signature.result, varies: true}, true
	}
	return operand{at: name}, true
}

func (c *checker) isDeclaredWithin(f *frame, m meaning) bool {
	return m.entity != nil && m.owner == nil && m.home == c.module && m.Block.Level >= f.level
}

// enclosingFunction returns the frame of a function of that name, within which the name can stand for its result.
func (c *checker) enclosingFunction(e *entity) *frame {
	if e.Kind != scope.Routine || e.home != c.module {
		return nil
	}
	for f := c.frame; f.routine != nil; f = f.outer {
		if f.routine.Serial == e.Serial && f.routine.signature != nil && f.routine.signature.isFunction {
			return f
		}
	}
	return nil
}

// named returns the operand that an entity is.
func (c *checker) named(name syntax.Ref, e *entity) operand {
	x := operand{at: name, entity: e, typ: e.typ, isTag: e.isTag}
	switch {
	case e.isVague || e.Kind == "":
		x.typ = nil
	case e.Kind == scope.Type && e.isGeneric:
		x.typ = nil
	case e.Kind == scope.Type:
		x.mode = aType
	case e.Kind == scope.Constant && e.passing == notPassed:
		x.mode, x.value = aValue, e.value
	case e.Kind == scope.Routine:
		x.mode, x.routine, x.name = aRoutine, e, name
	case e.Kind == unitKind:
		x.mode = aUnit
	case e.Kind == boundKind:
		x.mode, x.varies = aValue, true
	case e.signature != nil: // a property that awaits its index
		x.typ = nil
	default:
		x.mode, x.varies = aVariable, true
	}
	return x
}
