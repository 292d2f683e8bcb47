package web

import (
	"cmp"
	"fmt"
	"hash/crc32"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Names says what a checker has made of the tokens of a unit. The zero value knows of none.
type Names struct {
	unit     *syntax.Unit
	prefix   string // of the anchors, since a page may hold several units
	meanings map[token.Span]meaning
}

type meaning struct {
	itsType  string // where it is used
	declared *declared
}

// A declared is what the uses of a declaration share.
type declared struct {
	*scope.Declaration
	number     int
	name       token.Span // that makes it, if that is in this unit
	isAnchored bool
}

// NamesOf gathers them from the tree. The unit may be nil, or unchecked.
func NamesOf(u *syntax.Unit) Names {
	if u == nil || !u.Findings().IsChecked {
		return Names{}
	}
	names := Names{u, fmt.Sprintf("n%x-", crc32.ChecksumIEEE([]byte(u.Main().Name))), map[token.Span]meaning{}}
	all := map[*scope.Declaration]*declared{}
	for n := range u.Root().Walk() {
		t, d := n.Token(), u.DeclarationOf(n)
		if d == nil || t.Len == 0 { // a node has no length, nor has a token that a repair added
			continue
		}
		if all[d] == nil {
			all[d] = &declared{Declaration: d, number: len(all)}
		}
		if d.Pos == t.Pos && all[d].name.Len == 0 {
			all[d].name = t.Span
		}
		names.meanings[t.Span] = meaning{u.TypeOf(n), all[d]}
	}
	return names
}

// Element returns the tag and attributes for a token that is about to be written, or false if
// nothing is known of it. A use is a link, and a declaration is its anchor the first time.
func (n Names) Element(t token.Token) (tag, attributes string, isKnown bool) {
	m := n.meanings[t.Span]
	d := m.declared
	if d == nil {
		return "", "", false
	}
	anchor := fmt.Sprint(n.prefix, d.number)
	attributes = fmt.Sprintf(` data-name="%s" data-tip="%s"`, anchor, escape(n.tip(t, m)))
	switch {
	case d.name.Len > 0 && d.name != t.Span:
		return "a", ` href="#` + anchor + `"` + attributes, true
	case d.name == t.Span && !d.isAnchored:
		d.isAnchored, attributes = true, ` id="`+anchor+`"`+attributes
	}
	return "span", ` tabindex="0"` + attributes, true
}

// tip prefers the type as it was declared, which for a routine says more than that of its result.
func (n Names) tip(t token.Token, m meaning) string {
	d := m.declared
	tip := cmp.Or(string(d.Kind), "name") + " " + d.Name
	if itsType := cmp.Or(d.Type, m.itsType); itsType != "" && itsType != d.Name {
		tip += ": " + abridge(itsType)
	}
	switch {
	case d.name == t.Span:
		return tip + " · declared here, " + lines.Count(len(d.Uses), "use")
	case d.Pos != token.NoPos:
		return tip + " · declared on " + lines.LineFrom(n.unit.Position(t.Pos), n.unit.Position(d.Pos))
	}
	return tip + " · declared outside this file"
}
