package word

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// An Edition is named by its last reserved word, so editions are in order.
type Edition token.Kind

// The editions.
const (
	Ada83   = Edition(Xor)
	Ada95   = Edition(Until)
	Ada2005 = Edition(Synchronized)
	Ada2012 = Edition(Some)
	Ada2022 = Edition(Parallel)
)

var editions = map[string]Edition{"83": Ada83, "95": Ada95, "2005": Ada2005, "2012": Ada2012, "2022": Ada2022}

// EditionNamed returns the edition that a value of --std names; by default the latest.
func EditionNamed(dialect string) Edition { return cmp.Or(editions[dialect], Ada2022) }

// Year returns the name of the edition.
func (e Edition) Year() string {
	for year, named := range editions {
		if named == e {
			return year
		}
	}
	return ""
}

// EditionOf returns the first edition that reserves a word.
func EditionOf(word token.Kind) Edition {
	all := []Edition{Ada83, Ada95, Ada2005, Ada2012, Ada2022}
	return all[slices.IndexFunc(all, func(e Edition) bool { return e >= Edition(word) })]
}

// KindOf returns the kind of a word. A reserved word's kind is its serial.
func (e Edition) KindOf(word token.Serial) token.Kind {
	if word <= token.Serial(e) {
		return token.Kind(word)
	}
	return token.Identifier
}
