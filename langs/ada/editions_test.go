package ada_test

import (
	"testing"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

// Section 2.9 of each edition's reference manual.
const (
	words83 = `abort abs accept access all and array at begin body case constant declare delay delta digits do else elsif end
		entry exception exit for function generic goto if in is limited loop mod new not null of or others out package pragma
		private procedure raise range record rem renames return reverse select separate subtype task terminate then type use
		when while with xor `
	words95   = words83 + "abstract aliased protected requeue tagged until "
	words2005 = words95 + "interface overriding synchronized "
)

func TestReservedWords(t *testing.T) {
	scantest.CheckWords(t, ada.Language, map[string]string{
		"83": words83, "95": words95, "2005": words2005, "2012": words2005 + "some", "2022": words2005 + "some parallel",
	})
}

func TestFeatures(t *testing.T) {
	const every = "83 95 2005 2012 2022"
	scantest.CheckFeatures(t, ada.Language, ada.Language.Dialects, []scantest.Feature{
		{Source: "& ( ) * + , - . / : ; < = > | => .. ** := /= >= <= << >> <> !", Want: "& ( ) * + , - . / : ; < = > | => .. ** := /= >= <= << >> <> |", In: every},
		{Source: "%a%%% 16:F:", Want: "string(a%) integer(15)", In: every},
		{Source: "ÿ", Want: "ÿ", In: "95 2005 2012 2022"},
		{Source: `"é" 'é'`, Want: "string(é) char(é)", In: "95 2005 2012 2022"},
		{Source: "Ā Ⅷ", Want: "Ā Ⅷ", In: "2005 2012 2022"},
		{Source: "a\u2003b\u00AD c\u2028d", Want: "a b c d", In: "2005 2012 2022"},
		{Source: `a["03C0"]`, Want: `a["03C0"]`, In: "2005 2012"},
		{Source: "[", Want: "[", In: "2022"},
		{Source: "]", Want: "]", In: "2022"},
		{Source: "@", Want: "@", In: "2022"},
	}, nil)
}

func TestEdges(t *testing.T) { scantest.CheckEdges(t, ada.Language) }
