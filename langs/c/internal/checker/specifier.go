package checker

import (
	"cmp"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// specified is what declaration-specifiers say.  (6.7)
type specified struct {
	typ         *typ
	storage     token.Kind
	isInline    bool
	isInferred  bool // by __auto_type, or by C23's auto
	isConstexpr bool
	qualifiers  qualifiers
}

// basicWords counts the keywords that together name a basic type.  (6.7.2)
type basicWords struct {
	base                           token.Kind
	shorts, longs, signs, unsigned int
}

func (c *checker) specifiers(n syntax.Ref) (s specified) {
	var words basicWords
	var isNamed, isUnknown bool
	for part := range n.Children() {
		switch kind := c.kindOf(part); {
		case kind == token.TypeName, kind == token.Identifier && part.Role() == role.Type, part.Name() != "" && part.Role() == role.Type:
			isUnknown = isUnknown || isNamed // one of the two is a macro that was not seen
			s.typ, isNamed = c.typeSpecifier(part), true
		case part.Name() != "":
			isUnknown = isUnknown || part.Name() == syntax.Error || part.Name() == node.AttributeSpecifier && changesType(part)
		case !words.add(kind) && !c.storageClass(part, kind, &s):
			isUnknown = true
		}
		isUnknown = isUnknown || part.Role() == role.Type && c.isFromUnsureMacro(part.Token())
	}
	hasWords := words != basicWords{}
	s.isInferred = s.isInferred || c.isC23 && !isNamed && !hasWords && !isUnknown && has(n, word.Auto)
	switch {
	case isUnknown || s.isInferred || isNamed && hasWords:
		s.typ = nil
	case !isNamed:
		s.typ = c.basicType(n, words)
	}
	s.typ = s.typ.with(s.qualifiers)
	return s
}

func qualifierOf(kind token.Kind) qualifiers {
	return qualifiers{
		isConst:    kind == word.Const || kind == word.GNUConst || kind == word.GNUConstShort,
		isVolatile: kind == word.Volatile || kind == word.GNUVolatile || kind == word.GNUVolatileShort,
	}
}

// changesType finds the attributes that make a vector, say, of a basic type.
func changesType(attribute syntax.Ref) bool {
	for n := range attribute.Walk() {
		if name := strings.Trim(n.Text(), "_"); name == "vector_size" || name == "mode" || name == "transparent_union" || name == "ext_vector_type" {
			return true
		}
	}
	return false
}

func (w *basicWords) add(kind token.Kind) bool {
	switch kind {
	case word.Short:
		w.shorts++
	case word.Long:
		w.longs++
	case word.Unsigned:
		w.unsigned++
		w.signs++
	case word.Signed, word.GNUSigned, word.GNUSignedShort:
		w.signs++
	case word.Void, word.Char, word.Int, word.Float, word.Double, word.UnderscoreBool, word.Bool:
		w.base = kind
	default:
		return false
	}
	return true
}

// storageClass takes in a word that names no type, and reports whether it is one.  (6.7.1, 6.7.4)
func (c *checker) storageClass(at syntax.Ref, kind token.Kind, s *specified) bool {
	switch kind {
	case word.Typedef, word.Extern, word.Static, word.Register, word.Auto:
		if s.storage != 0 && !c.isC23 {
			c.Error(token.Misuse, at, "a declaration has only one of typedef, extern, static, auto and register; remove one")
		}
		if s.storage == 0 || s.storage == word.Auto {
			s.storage = kind
		}
	case word.Inline, word.GNUInline, word.GNUInlineShort:
		s.isInline = true
	case word.GNUAutoType:
		s.isInferred = true
	case word.Constexpr:
		s.isConstexpr, s.qualifiers.isConst = true, true
	case word.Complex, word.GNUComplex, word.Imaginary, word.Atomic:
		return false
	default:
		s.qualifiers = s.qualifiers.and(qualifierOf(kind))
		return category.Of(kind) == category.Qualifier
	}
	return true
}

func (c *checker) basicType(at syntax.Ref, w basicWords) *typ {
	switch {
	case w == basicWords{base: word.Double, longs: 1}:
		return longDoubleType
	case w.clash():
		c.Error(token.WrongType, at, sema.Quote(at)+" is no type of C's; remove a word")
		return nil
	}
	switch w.base {
	case word.Void:
		return voidType
	case word.Float:
		return floatType
	case word.Double:
		return doubleType
	case word.UnderscoreBool, word.Bool:
		return boolType
	}
	return w.integerType()
}

// clash leaves to the parser what that refuses, such as long float.
func (w basicWords) clash() bool {
	isSized := w.shorts+w.longs > 0
	isRepeated := w.signs > 1 || w.shorts > 1 || w.longs > 2
	return isRepeated || w.shorts > 0 && w.longs > 0 || w.base == word.Char && isSized || w.base == word.Double && (isSized || w.signs > 0)
}

func (w basicWords) integerType() *typ {
	t := [...]*typ{intType, longType, longLongType}[w.longs]
	switch {
	case w.base == word.Char && w.signs > w.unsigned:
		return basic(integer, "signed char", 1, charType.rank)
	case w.base == word.Char:
		t = charType
	case w.shorts > 0:
		t = basic(integer, "short", 2, 2)
	}
	if w.unsigned > 0 {
		return basic(integer, "unsigned "+t.name, t.size, t.rank)
	}
	return t
}

// typeSpecifier leaves unknown what _Atomic, _BitInt or a macro makes.
func (c *checker) typeSpecifier(n syntax.Ref) *typ {
	switch n.Name() {
	case "":
		return c.typedefName(n)
	case node.StructOrUnionSpecifier:
		return c.structOrUnion(n)
	case node.EnumSpecifier:
		return c.enumeration(n)
	}
	keyword := c.kindOf(firstChild(n))
	if category.Of(keyword) != category.ComputedType && keyword != word.Atomic {
		return nil
	}
	t := cmp.Or(c.typeName(n.Child(role.Type)), c.unevaluatedOperand(n.Child(role.Operand)).typ)
	if keyword == word.Atomic || keyword == word.BitInt || keyword == word.TypeofUnqual {
		return nil
	}
	return t
}

// A typedef name is another name for its type.  (6.7.8)
func (c *checker) typedefName(name syntax.Ref) *typ {
	e := c.find(name)
	if e == nil || e.Kind != scope.Type {
		c.noSuchType(name, e)
		return nil
	}
	if c.Bind(name, &e.Declaration); e.isVague || c.isUnsure(e) {
		return nil
	}
	return e.typ
}

// type-name = specifier-qualifier-list [ abstract-declarator ]  (6.7.7)
func (c *checker) typeName(n syntax.Ref) *typ {
	if n.Name() != node.TypeName || !n.Child(role.Type).Exists() {
		return nil
	}
	return c.declarator(n.Child(role.Declarator), c.specifiers(n.Child(role.Type)).typ).typ
}
