package grade

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"sync"
)

// A number does not count if it is the end of a name, as in x1.
var numberPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b\d+(\.\d*)?([eE][-+]?\d+)?|\B\.\d+([eE][-+]?\d+)?`)
})

// cutNumbers returns the numbers in a line, and the line without them.
func cutNumbers(line string) (shape string, numbers []float64) {
	shape = numberPattern().ReplaceAllStringFunc(line, func(text string) string {
		number, _ := strconv.ParseFloat(text, 64)
		numbers = append(numbers, number)
		return "\x00"
	})
	return shape, numbers
}

// mostNeighbours bounds the work for one line under a tolerance so wide that it
// is near to almost everything.
const mostNeighbours = 256

// neighbours finds the expected lines that differ from a given one only in their
// numbers, and in those by no more than the tolerance.
type neighbours struct {
	rules   Rules
	byShape map[string]*family
}

// A family is the lines of one shape, sorted by their most telling number.
type family struct {
	members []member
	column  int
	sorted  bool
}

type member struct {
	numbers []float64
	id      int32
}

func newNeighbours(rules Rules) neighbours { return neighbours{rules, map[string]*family{}} }

func (n neighbours) add(line string, id int32) {
	if n.rules.Tolerance == 0 {
		return
	}
	if shape, numbers := cutNumbers(line); len(numbers) > 0 {
		key := n.key(shape, numbers)
		if n.byShape[key] == nil {
			n.byShape[key] = new(family)
		}
		n.byShape[key].members = append(n.byShape[key].members, member{numbers, id})
	}
}

func (n neighbours) key(shape string, numbers []float64) string {
	return strconv.Itoa(len(numbers)) + " " + n.rules.normalize(shape)
}

func (n neighbours) find(line string) (ids []int32) {
	if len(n.byShape) == 0 {
		return nil
	}
	shape, numbers := cutNumbers(line)
	f := n.byShape[n.key(shape, numbers)]
	if f == nil {
		return nil
	}
	f.sort()
	key, slack := numbers[f.column], n.rules.Tolerance*(1+1e-9) // 1.1 - 1.0 is a little over 0.1
	near := func(a, b float64) bool { return a == b || math.Abs(a-b) <= slack }
	i := sort.Search(len(f.members), func(i int) bool { return f.members[i].numbers[f.column] >= key-slack })
	for ; i < len(f.members) && f.members[i].numbers[f.column] <= key+slack && len(ids) < mostNeighbours; i++ {
		if slices.EqualFunc(f.members[i].numbers, numbers, near) {
			ids = append(ids, f.members[i].id)
		}
	}
	return ids
}

func (f *family) sort() {
	if f.sorted {
		return
	}
	most := 0
	for column := range f.members[0].numbers {
		values := map[float64]bool{}
		for _, m := range f.members {
			values[m.numbers[column]] = true
		}
		if len(values) > most {
			f.column, most = column, len(values)
		}
	}
	slices.SortFunc(f.members, func(a, b member) int { return cmp.Compare(a.numbers[f.column], b.numbers[f.column]) })
	f.sorted = true
}
