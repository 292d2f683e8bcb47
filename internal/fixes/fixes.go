// Package fixes chooses the fixes that can be made to a file's text together.
package fixes

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// For returns those that lie in a file, in order, less any that overlaps the one before it.
func For(file *scan.File, all []token.Fix) (kept []token.Fix) {
	for _, f := range slices.SortedStableFunc(slices.Values(all), func(a, b token.Fix) int { return cmp.Compare(a.Pos, b.Pos) }) {
		isInside := file.Contains(f.Pos) && file.Contains(f.End) && f.Pos <= f.End
		if isInside && (len(kept) == 0 || kept[len(kept)-1].End <= f.Pos) {
			kept = append(kept, f)
		}
	}
	return kept
}
