package checker

import (
	"math"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
)

// predefined holds package Standard, and those of its types that the rules mention.  (A.1)
type predefined struct {
	standard                                                      *region
	booleanType, integerType, characterType, stringType, duration *typ
}

func (c *checker) declareStandard() {
	c.standard = &region{block: &scope.Block{}}
	c.regions = []*region{c.standard}
	c.predeclare("Standard", packageKind, nil).inner = c.standard
	c.booleanType = c.predeclareDiscrete("Boolean", boolean, 0, 1)
	for i, name := range []string{"False", "True"} {
		e := c.predeclare(name, literalKind, c.booleanType)
		e.isFunction, e.value, c.booleanType.literals = true, sema.Known(int64(i)), append(c.booleanType.literals, e)
	}
	c.integerType = c.predeclareDiscrete("Integer", signed, math.MinInt32, math.MaxInt32)
	c.characterType = c.predeclareDiscrete("Character", character, 0, math.MaxUint8)
	c.predeclareDiscrete("Wide_Character", character, 0, math.MaxUint16)
	c.predeclareDiscrete("Wide_Wide_Character", character, 0, math.MaxInt32)
	c.predeclare("Float", scope.Type, newType(floating, "Float"))
	c.duration = c.predeclare("Duration", scope.Type, newType(fixed, "Duration")).typ
	c.stringType = c.predeclare("String", scope.Type, newType(array, "String")).typ
	c.stringType.indexes, c.stringType.element, c.stringType.isUnbounded = []*typ{c.integerType}, c.characterType, true
	u := c.libraryText("standard")
	c.elsewhere(u, c.regions, func() { c.declarativeParts(u.Root().Child(role.Declaration).Child(role.Declaration)) })
}

func (c *checker) predeclare(name string, itsKind scope.Kind, t *typ) *entity {
	e := &entity{Declaration: &scope.Declaration{Name: name, Kind: itsKind, Type: t.String()}, kind: itsKind, typ: t}
	c.standard.add(strings.ToLower(name), e)
	if e.isType() {
		t.home = c.standard
	}
	return e
}

func (c *checker) predeclareDiscrete(name string, f form, low, high int64) *typ {
	t := newType(f, name)
	t.low, t.high = sema.Known(low), sema.Known(high)
	return c.predeclare(name, scope.Type, t).typ
}
