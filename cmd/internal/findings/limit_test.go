package findings

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/token"
)

// written returns a report's log, with its run and the notice.
func written(t *testing.T, r Report) ([]byte, run, string) {
	t.Helper()
	var out bytes.Buffer
	notice, err := r.WriteSARIF(&out, "0", true)
	var log sarifLog
	if err != nil || json.Unmarshal(out.Bytes(), &log) != nil {
		t.Fatal("no log: ", err)
	}
	return out.Bytes(), log.Runs[0], notice
}

func many(count int, severity token.Severity) []finding {
	return slices.Repeat([]finding{{Diagnostic: token.Diagnostic{Severity: severity}}}, count)
}

func TestErrorsGetTheRoomFirst(t *testing.T) {
	for _, c := range []struct {
		warnings, errors, keptWarnings int
		notice                         string
	}{
		{24_998, 2, 24_998, ""},
		{25_000, 2, 24_998, "0 of 2 errors and 2 of 25000 warnings"},
		{3, 25_001, 0, "1 of 25001 errors and 3 of 3 warnings"},
	} {
		_, one, notice := written(t, Report{findings: append(many(c.warnings, token.SeverityWarning), many(c.errors, token.SeverityError)...)})
		firstError := slices.IndexFunc(one.Results, func(r result) bool { return r.Level == "error" })
		if len(one.Results) != maxResults || firstError != c.keptWarnings {
			t.Errorf("%v: %d results, with errors from %d on", c, len(one.Results), firstError)
		}
		logged := slices.Contains(one.Invocations[0].Notifications, notification{"warning", message{notice}})
		if !strings.Contains(notice, c.notice) || logged != (c.notice != "") {
			t.Errorf("%v: notice %q, logged: %v", c, notice, logged)
		}
	}
}

func TestLongMessagesStayWithinTheSize(t *testing.T) {
	findings, random := many(110, token.SeverityError), rand.NewChaCha8([32]byte{})
	for i := range findings {
		noise := make([]byte, 100_000)
		_, _ = random.Read(noise)
		findings[i].Message = base64.StdEncoding.EncodeToString(noise)
	}
	log, one, notice := written(t, Report{findings: findings})
	if size := compressedSize(log); size > maxCompressed || len(one.Results) < 50 || !strings.Contains(notice, "10 MB") {
		t.Errorf("%d bytes, %d results, notice %q", size, len(one.Results), notice)
	}
}
