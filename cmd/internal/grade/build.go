package grade

import (
	"context"
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
)

const buildFailed = "the build failed: "

// build runs the program in a submission's folder. If that fails, it returns the
// reason, and what was printed.
func (p *Program) build(ctx context.Context, folder string) (failure, log string) {
	r := p.execute(ctx, p.command(folder, strings.NewReplacer()), nil)
	switch {
	case r.failure != "" && r.failure != leftAChild: // build tools leave servers running
		failure = r.failure
	case r.status != 0:
		failure = fmt.Sprintf("exit status %d", r.status)
	default:
		return "", ""
	}
	return buildFailed + failure, excerpt(r.output)
}

// excerpt keeps the start of a long log, with the first error, and its end.
func excerpt(log string) string {
	const head, tail = 60, 30
	var lines []string
	number, total := 0, countLines(log)
	for line := range eachLine(log) {
		if number++; number <= head || number > total-tail || total == head+tail+1 {
			lines = append(lines, line)
		} else if number == head+1 {
			lines = append(lines, fmt.Sprintf("(%d lines left out)", total-head-tail))
		}
	}
	return indented(lines)
}

// indented makes another program's messages safe to show.
func indented(lines []string) string {
	const longest = 300
	var text strings.Builder
	for _, line := range lines {
		if len(line) > longest {
			line = strings.ToValidUTF8(line[:longest], "") + "..."
		}
		text.WriteString("  " + display.String(line) + "\n")
	}
	return text.String()
}
