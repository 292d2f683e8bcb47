package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
)

// Answer runs the course's own solution on a test, and returns for each part the lines that
// students must produce. If there are none, doubt may say why that looks wrong.
func (p *Program) Answer(ctx context.Context, folder string, mirrors *Mirrors, test string) (parts [][]string, doubt string, err error) {
	copies := mirrors.borrow()
	defer mirrors.giveBack(copies)
	r, isSilent := p.runOn(ctx, folder, copies, test), true
	for i, got := range r.results {
		r.failure = cmp.Or(r.failure, got.fault)
		parts = append(parts, SplitLines(got.text))
		isSilent = isSilent && len(parts[i]) == 0
	}
	if r.failure != "" {
		return nil, "", errors.New(strings.TrimSpace(r.failure + "\n" + r.stderrStart()))
	}
	if isSilent && (r.status != 0 || r.stderr != "") {
		doubt = strings.TrimSpace(fmt.Sprintf("the program printed nothing, and its exit status was %d\n%s", r.status, r.stderrStart()))
	}
	return parts, doubt, nil
}
