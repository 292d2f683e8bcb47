package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// declared is what a declarator makes of the type that its specifiers give.
type declared struct {
	name       syntax.Ref
	typ        *typ
	parameters []*entity  // of the function that the name itself is
	tags       []*entity  // that their list declares
	macro      syntax.Ref // that is not known, and writes the declarator
}

// A declarator is read from the outside in: its stars first, then its suffixes from the
// right, and then what stands in its parentheses.  (6.7.6)
func (c *checker) declarator(n syntax.Ref, t *typ) (d declared) {
	for d.typ = t; n.Exists(); n = n.Child(role.Declarator) {
		rest := c.stars(firstChild(n), &d)
		if d.macro.Exists() {
			return declared{macro: d.macro}
		}
		d.name = n.Child(role.Name)
		c.suffixes(rest, &d)
	}
	return d
}

// stars takes in those from one part on, with their qualifiers, and returns the part that follows them.
func (c *checker) stars(part syntax.Ref, d *declared) syntax.Ref {
	for ; part.Exists() && part.Role() == "" && c.kindOf(part) != token.LBracket; part = part.Next() {
		switch kind := c.kindOf(part); {
		case kind == token.Star:
			d.typ = pointerTo(d.typ)
		case kind == token.Identifier && part.Next().Token().Kind == token.LParen:
			d.macro = part
		default:
			d.typ = d.typ.with(qualifierOf(kind))
		}
	}
	return part
}

func (c *checker) suffixes(part syntax.Ref, d *declared) {
	var all []syntax.Ref
	for ; part.Exists(); part = part.Next() {
		if part.Role() == role.Parameters || part.Token().Kind == token.LBracket {
			all = append(all, part)
		}
	}
	for _, suffix := range slices.Backward(all) {
		if suffix.Name() == node.ParameterList {
			d.typ = c.functionType(suffix, d.typ, d)
		} else {
			d.typ = c.arrayType(suffix, d.typ)
		}
	}
}

// An array's elements are of a complete type, and its length is a positive integer.  (6.7.6.2)
func (c *checker) arrayType(bracket syntax.Ref, element *typ) *typ {
	size := bracket
	for size.Exists() && size.Role() != role.Index && size.Token().Kind != token.RBracket {
		size = size.Next()
	}
	t := &typ{form: array, element: element, isUnsized: size.Role() != role.Index && bracket.Next().Token().Kind != token.Star}
	if size.Role() == role.Index {
		c.arrayLength(t, c.value(size))
	}
	switch {
	case element.is(array) && element.isUnsized:
		c.Error(token.WrongType, bracket.Parent(), "only the first '[]' of an array may be empty; give each of the others a length")
	case element.isIncomplete() || element.is(functions):
		c.Error(token.WrongType, bracket.Parent(), "an array's element cannot be "+element.noun()+whyIncomplete(element))
	default:
		t.isVarying = t.isVarying || element.is(array) && element.isVarying
		return t
	}
	return nil
}

func (c *checker) arrayLength(t *typ, x operand) {
	switch {
	case !c.need(x, integer, "an array's length must be"):
	case x.value.IsKnown && x.value.N < 0:
		c.Error(token.Misuse, x.at, "an array's length cannot be negative")
	default:
		t.length, t.isVarying = x.value, x.variance != constant
	}
}

func whyIncomplete(t *typ) string {
	if t.is(structure) {
		return ", whose members have not been declared yet"
	}
	return ""
}

// The parameters have a scope of their own, which a function's body takes up again.  (6.7.6.3)
func (c *checker) functionType(list syntax.Ref, result *typ, d *declared) *typ {
	t := &typ{form: functions, element: result, isVariadic: has(list, token.Ellipsis)}
	t.isOldStyle = list.Child(role.Name).Exists() || isRepaired(list)
	t.isProto = !t.isOldStyle && (list.Child(role.Parameter).Exists() || c.isC23) // where () means (void)
	if result.is(array | functions) {
		c.Error(token.WrongType, list.Parent(), "a function cannot return "+result.noun()+"; return a pointer")
		t.element = nil
	}
	c.openBlock(list.Parent().Child(role.Name).Text())
	d.parameters = c.parameters(list)
	d.tags = c.declaredHere(&c.tags)
	c.closeBlock()
	for _, p := range d.parameters {
		if t.isProto {
			t.parameters = append(t.parameters, p.typ)
		}
	}
	return t
}

func (c *checker) parameters(list syntax.Ref) (all []*entity) {
	for n := range list.Children(role.Parameter, role.Name) {
		if p := c.parameter(n); !p.typ.is(void) || p.Name != "" {
			all = append(all, p)
		}
	}
	return all
}

// A parameter that is declared as an array or a function is a pointer.  (6.7.6.3)
func (c *checker) parameter(n syntax.Ref) *entity {
	d := declared{name: n, typ: intType}
	if n.Name() != "" {
		d = c.declarator(n.Child(role.Declarator), c.specifiers(n.Child(role.Type)).typ)
	}
	e := &entity{typ: adjusted(d.typ), mention: d.name}
	if !d.name.Exists() {
		return e
	}
	if earlier := c.local(&c.ordinary, d.name); earlier != nil {
		c.redeclared(d.name, earlier, "names two parameters; give one another name")
	}
	c.enter(&c.ordinary, c.name(d.name, e, scope.Parameter))
	c.Bind(d.name, &e.Declaration)
	return e
}

func adjusted(t *typ) *typ {
	if t.is(array | functions) {
		return t.decayed()
	}
	return t
}

// isRepaired reports whether a repair has dropped something from a node, or read it as an unseen macro.
func isRepaired(n syntax.Ref) bool {
	for child := range n.Children() {
		if child.Name() == syntax.Error {
			return true
		}
	}
	return false
}
