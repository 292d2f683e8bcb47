package findings

import (
	"compress/gzip"
	"fmt"

	"github.com/tokdump/tokdump/token"
)

// GitHub rejects a whole log that is past one of its limits. A log of ours cannot
// come near those on runs, rules and locations.
const (
	maxResults = 25_000
	// GitHub takes 10 MB after gzip. The rest is room for another compressor, and for Base64.
	maxCompressed = 7_000_000
)

// A limit is the number of results that a log has room for, and why.
type limit struct {
	results int
	reason  string
}

func resultLimit() limit { return limit{maxResults, "GitHub takes at most 25,000 results"} }

// sizeLimit reports whether a log of so many results is small enough. If not, it
// returns a lower limit to try.
func sizeLimit(log []byte, results int) (lower limit, fits bool) {
	if len(log) <= maxCompressed || results == 0 {
		return limit{}, true
	}
	size := compressedSize(log)
	share := 0.9 * maxCompressed / float64(size) // aims low, since results differ in size
	return limit{int(share * float64(results)), "GitHub takes at most 10 MB, compressed"}, size <= maxCompressed
}

func compressedSize(data []byte) int {
	var size byteCount
	compressor := gzip.NewWriter(&size)
	_, _ = compressor.Write(data) // a byteCount cannot fail
	_ = compressor.Close()
	return int(size)
}

type byteCount int

func (n *byteCount) Write(p []byte) (int, error) {
	*n += byteCount(len(p))
	return len(p), nil
}

// apply keeps the first errors and, in the room that they leave, the first warnings,
// all in their order. The notice is empty if that is everything.
func (l limit) apply(findings []finding) (kept []finding, notice string) {
	if len(findings) <= l.results {
		return findings, ""
	}
	errors := countErrors(findings)
	errorRoom := min(errors, l.results)
	warningRoom := l.results - errorRoom
	notice = fmt.Sprintf("%s, so the SARIF log leaves out %d of %d errors and %d of %d warnings; --format jsonl has them all",
		l.reason, errors-errorRoom, errors, len(findings)-errors-warningRoom, len(findings)-errors)
	room := map[token.Severity]int{token.SeverityError: errorRoom, token.SeverityWarning: warningRoom}
	for _, f := range findings {
		if room[f.Severity] > 0 {
			room[f.Severity]--
			kept = append(kept, f)
		}
	}
	return kept, notice
}

func countErrors(findings []finding) (errors int) {
	for _, f := range findings {
		if f.Severity == token.SeverityError {
			errors++
		}
	}
	return errors
}
