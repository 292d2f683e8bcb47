package checker

import (
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// record-section = identifier-list ":" type-denoter  (6.4.3.3)
func (c *checker) fields(n syntax.Ref) {
	denoter := n.Child(role.Type)
	t := c.typeDenoter(denoter)
	mayBeStatic := c.defining.hasStatics
	if t == c.defining.typ && t.is(record) {
		if !mayBeStatic {
			c.Error(token.WrongType, denoter, "a record cannot hold one of its own type; make the field a pointer, of a type ^"+t.name)
		}
		t = nil
	}
	c.defining.hasFile = c.defining.hasFile || t != nil && t.hasFile
	c.defining.isManaged = c.defining.isManaged || t != nil && t.isManaged && c.defining.is(record) && !c.defining.isUnsure
	for name := range n.Children(role.Name) {
		c.declare(name, &entity{typ: t}, scope.Field, written(denoter, t)).isOfObject = t != nil && !mayBeStatic
	}
}

// A variantPart is kept for new and dispose, which may name its variants.
type variantPart struct {
	tag    *typ
	nested map[int64]*variantPart // by the value of the tag
}

// The constants of the variants are distinct, and in ISO 7185 are all the tag type's values.  (6.4.3.3)
func (c *checker) variantPart(n syntax.Ref) *variantPart {
	denoter := n.Child(role.Type)
	part := &variantPart{tag: c.ordinalType(denoter, "a tag"), nested: map[int64]*variantPart{}}
	if name := n.Child(role.Name); name.Exists() {
		c.declare(name, &entity{typ: part.tag, isTag: true}, scope.Field, written(denoter, part.tag))
	}
	taken, before := choiceSet{typ: part.tag}, c.Errors()
	for variant := range n.Children(role.Branch) {
		values := c.choices(variant, &taken)
		for field := range variant.Children(role.Declaration) {
			if field.Name() != node.VariantPart {
				c.declaration(field)
				continue
			}
			nested := c.variantPart(field)
			for _, value := range values {
				part.nested[value.Low] = nested
			}
		}
	}
	if c.isISO() {
		c.distinct(&taken)
		if c.Errors() == before && !isCovered(part.tag, &taken) {
			c.Error(token.Misuse, denoter, "each value of "+sema.Quote(denoter)+" needs a variant; add those that are left out, or name a smaller type")
		}
	}
	return part
}

func isCovered(t *typ, taken *choiceSet) bool {
	return t != integerType && (!t.count().IsKnown || taken.Gaps(t.low.N, t.high.N) == nil)
}
