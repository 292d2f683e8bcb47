package checker

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Each enumerator is an int, one more than the last unless it is given a value. For gcc the type is
// unsigned unless one is negative. C23 lets the program choose it.  (6.7.2.2)
func (c *checker) enumeration(n syntax.Ref) *typ {
	t := c.tagged(n, "enum", &typ{form: integer, size: intType.size, rank: intType.rank, isUnsigned: true, isEnum: true})
	holder, base := intType, n.Child(role.Type)
	if base.Exists() {
		if holder = c.specifiers(base).typ; holder.isNot(integer) {
			c.Error(token.WrongType, base, "an enumeration's type must be an integer, and this is "+holder.noun())
			holder = nil
		} else if t != nil && holder != nil {
			t.size, t.rank, t.isUnsigned, holder = holder.size, holder.rank, holder.isUnsigned, t
		}
	}
	next := sema.Known(0)
	for enumerator := range n.Children(role.Declaration) {
		value := c.enumerator(enumerator, next, holder)
		if next = value.Apply("+", sema.Known(1)); t != nil && value.IsKnown && value.N < 0 {
			t.isUnsigned = false
		}
	}
	return t
}

// enumerator returns its value. One that an int cannot hold has a wider type, which is left unknown.
func (c *checker) enumerator(n syntax.Ref, value sema.Integer, t *typ) sema.Integer {
	if given := n.Child(role.Value); given.Exists() {
		value = c.integerConstant(given, "an enumerator's value")
	} else if c.conditionals.Any() {
		value = sema.Integer{}
	}
	if value.IsKnown && t != nil && !t.fit(value).IsKnown {
		if t.isEnum {
			c.Error(token.Misuse, n, fmt.Sprintf("the type of this enumeration cannot hold %d", value.N))
		}
		t = nil
	}
	name := n.Child(role.Name)
	if earlier := c.local(&c.ordinary, name); earlier == nil || !c.isRedefined(n.Parent()) {
		c.declareOnce(name, &entity{typ: t, value: t.fit(value)}, scope.Constant)
	}
	return value
}

func (c *checker) isRedefined(specifier syntax.Ref) bool {
	tag := c.local(&c.tags, specifier.Child(role.Name))
	return tag != nil && tag.isVague
}
