package langs_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
)

func TestLargeFilesNeedUnderThreeTimesTheirSize(t *testing.T) {
	body := strings.Repeat("total := total + 1;\n", 400_000)
	for _, c := range []struct{ name, head, encoding string }{
		{"UTF-8", "{ é }", ""},
		{"Windows-1252", "{" + strings.Repeat("\xE9", 20_000) + "}", ""},
		{"a named encoding", "{ \xE9 }", "cp1251"},
		{"a byte that cannot be decoded", "{ \x98 }", "cp1251"},
	} {
		path := filepath.Join(t.TempDir(), "large.pas")
		if err := os.WriteFile(path, []byte(c.head+body), 0o600); err != nil {
			t.Fatal(err)
		}
		if used := allocatedByScan(t, path, scan.Options{Encoding: c.encoding}); used >= 3*len(body) {
			t.Errorf("%s: allocated %d bytes for a file of %d", c.name, used, len(body))
		}
	}
}

func allocatedByScan(t *testing.T, path string, options scan.Options) int {
	t.Helper()
	runtime.GC()
	runtime.GC() // two collections drop the buffers that earlier scanners left for reuse
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	s, err := langs.Open(path, options)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	tokens := 0
	for range s.All() {
		tokens++
	}
	if tokens == 0 {
		t.Fatal("no tokens")
	}
	runtime.ReadMemStats(&after)
	return int(after.TotalAlloc - before.TotalAlloc)
}
