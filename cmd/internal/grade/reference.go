package grade

import (
	"context"
	"errors"
	"fmt"
	"strings"
)

// Answer runs the course's own solution on a test, and returns the lines that
// students must print. If there are none, doubt may say why that looks wrong.
func (p *Program) Answer(ctx context.Context, folder, test string) (lines []string, doubt string, err error) {
	r := p.runOn(ctx, folder, test)
	if r.failure != "" {
		return nil, "", errors.New(strings.TrimSpace(r.failure + "\n" + r.stderrStart()))
	}
	if lines = SplitLines(r.output); len(lines) == 0 && (r.status != 0 || r.stderr != "") {
		doubt = strings.TrimSpace(fmt.Sprintf("the program printed nothing, and its exit status was %d\n%s", r.status, r.stderrStart()))
	}
	return lines, doubt, nil
}
