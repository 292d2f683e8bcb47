// Package spelling finds names that were probably meant as others: those one slip
// from a reserved word, and those whose letters only look Latin.
package spelling

import (
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Vocabulary is the names of a scan, and what its language reserves.
type Vocabulary struct {
	Symbols    *symtab.Table
	Rule       symtab.Case
	IsReserved func(token.Serial) bool
	LabelWords []string // the reserved words that a colon may follow
}

// Real programs are full of names that are one slip away from a reserved word:
// Types, AFile, whole. What sets a misspelling apart is how it is used, so the
// whole file is scanned once beforehand to see that.

// mostSlips is how often the same slip is believed to be made in one file.
const mostSlips = 2

// A usage is how one name is used.
type usage struct {
	count     int
	likeAName bool // it stands where no reserved word would
	labels    bool // a colon follows it
}

// Slips reads all the records of a scan. It returns the names that may be
// misspelled, and the reserved word that each resembles.
func (v Vocabulary) Slips(records iter.Seq[token.Token]) map[token.Serial]string {
	slips := map[token.Serial]string{}
	for name, u := range gatherUsages(records) {
		if u.count == 0 || u.count > mostSlips || u.likeAName {
			continue
		}
		if word := v.resembledWord(token.Serial(name)); word != "" && (!u.labels || slices.Contains(v.LabelWords, word)) {
			slips[token.Serial(name)] = word
		}
	}
	return slips
}

func gatherUsages(records iter.Seq[token.Token]) []usage {
	var usages []usage
	var previous token.Token
	for t := range records {
		if !t.Kind.IsToken() {
			continue
		}
		if previous.Kind == token.Identifier {
			u := &usages[previous.Serial]
			u.likeAName = u.likeAName || followsNames(t.Kind)
			u.labels = u.labels || t.Kind == token.Colon
		}
		if t.Kind == token.Identifier {
			for int(t.Serial) >= len(usages) {
				usages = append(usages, usage{})
			}
			u := &usages[t.Serial]
			u.count++
			u.likeAName = u.likeAName || previous.Kind == token.Dot || previous.Kind == token.MinusGreater || previous.Kind == token.Tick
		}
		previous = t
	}
	return usages
}

func followsNames(k token.Kind) bool {
	switch k {
	case token.ColonEqual, token.Equal, token.Dot, token.MinusGreater, token.Comma, token.Tick, token.Caret, token.RBracket:
		return true
	}
	return false
}

// resembledWord returns the reserved word that a name is one slip from, or "".
func (v Vocabulary) resembledWord(serial token.Serial) string {
	name := v.Symbols.Name(serial)
	if v.Rule == symtab.FoldCase {
		name = strings.ToLower(name)
	}
	if strings.ContainsAny(name, "_0123456789") {
		return ""
	}
	for word := token.Serial(1); int(word) <= v.Symbols.Reserved(); word++ {
		if isSlip(name, string(v.Symbols.Spelling(word))) && v.IsReserved(word) {
			return v.Symbols.Name(word)
		}
	}
	return ""
}

// isSlip reports whether one insertion, deletion, replacement or swap turns word
// into name. Too many short names are near some word, so a word of four letters
// counts only for a swap, and a shorter one not at all.
func isSlip(name, word string) bool {
	if len(word) < 5 {
		return len(word) == 4 && symtab.IsSwap(name, word)
	}
	hasPrefix := name[1:] == word && name[0] != word[0] && strings.ContainsAny(name[:1], "afipt") // TObject, AFile
	return symtab.Distance(name, word, 1) == 1 && !hasPrefix && name != word+"s"
}
