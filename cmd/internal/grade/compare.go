package grade

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/align"
)

// Rules say when two lines are equal, and what a difference costs.
type Rules struct {
	IgnoreSpace  bool
	IgnoreCase   bool
	Tolerance    float64 // by which numbers may differ
	AllOrNothing bool
}

// SplitLines splits output at any kind of line end, and drops the blanks at the
// end of each line and of the whole.
func SplitLines(text string) []string { return slices.Collect(eachLine(text)) }

func eachLine(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest := strings.TrimRight(strings.TrimPrefix(text, "\uFEFF"), " \t\r\n"); rest != ""; {
			end := 0
			for end < len(rest) && rest[end] != '\n' && rest[end] != '\r' {
				end++
			}
			if !yield(strings.TrimRight(rest[:end], " \t")) {
				return
			}
			rest = strings.TrimPrefix(strings.TrimPrefix(rest[end:], "\r"), "\n")
		}
	}
}

func countLines(text string) (count int) {
	for range eachLine(text) {
		count++
	}
	return count
}

// Compare returns the share of an answer that the output earns: the lines that
// align, over the lines of the longer side.
func (r Rules) Compare(answer Answer, got []string) (share float64, summary, feedback string) {
	lists := r.number(answer.Want, got)
	aligned, longer := lists.Length(), max(len(answer.Want), len(got))
	switch {
	case aligned == longer:
		return 1, "", ""
	case len(got) == 0:
		return 0, "the program printed nothing", ""
	case !r.AllOrNothing:
		share = float64(aligned) / float64(longer)
	}
	return share, fmt.Sprintf("%d of %d lines match", aligned, longer), explain(answer, got, lists.Gaps(mostGaps+1))
}

func (r Rules) normalize(line string) string {
	if r.IgnoreSpace {
		line = strings.Join(strings.Fields(line), "")
	}
	if r.IgnoreCase {
		line = strings.ToLower(line)
	}
	return line
}

// number gives each line a number, so that aligning compares no text.
func (r Rules) number(want, got []string) align.Lists {
	const matchesNothing = 0
	lists := align.Lists{Matches: [][]int32{matchesNothing: nil}}
	wanted := map[string]int32{}
	near := newNeighbours(r)
	for _, line := range want {
		id, known := wanted[r.normalize(line)]
		if !known {
			id = int32(len(wanted))
			wanted[r.normalize(line)] = id
			near.add(line, id)
		}
		lists.Want = append(lists.Want, id)
	}
	seen := map[string]int32{}
	for _, line := range got {
		id, known := seen[line]
		if !known {
			matches := near.find(line)
			if exact, ok := wanted[r.normalize(line)]; ok {
				matches = append(matches, exact)
			}
			if len(matches) > 0 {
				id, lists.Matches = int32(len(lists.Matches)), append(lists.Matches, matches)
				seen[line] = id
			}
		}
		lists.Got = append(lists.Got, id)
	}
	return lists
}
