package grade

import (
	"path/filepath"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
)

// TestLocate hides the scanner's knowledge of each line's source, and has it worked out again.
func TestLocate(t *testing.T) {
	paths, _ := filepath.Glob("../../../testdata/*/*.pas")
	for template, leastTold := range map[string]float64{
		"#{{.Line}} {{upper .Class}} {{.Text}}\n": 0.95,
		"<{{.Class}}: {{.Text}}>\n":               0.9,
		"{{.Text}}\n":                             0.9,
		"{{.Offset}} {{.Class}}\n":                0,
	} {
		format, _ := dump.Template("t", template)
		all, told, wrong := 0, 0, 0
		for _, path := range paths {
			s, err := langs.Open(path, scan.Options{Raw: true})
			if err != nil {
				t.Fatal(err)
			}
			output, truth, _ := Expect(format, s)
			all += len(output)
			for i, source := range Locate(path, string(s.Main().Text()), output) {
				if source.Line > 0 {
					told++
				}
				if source.Line > 0 && source.Line != truth[i].Line {
					wrong++
				}
			}
		}
		t.Logf("%q: of %d lines, %d told and %d wrong", template, all, told, wrong)
		if all == 0 || float64(told) < leastTold*float64(all) || 100*wrong > told {
			t.Errorf("%q: too few told, or too many wrong", template)
		}
	}
}

func FuzzLocate(f *testing.F) {
	f.Add("a := 1\nb", "1 ID a\n1 :=\n\n2 ID b\n3 EOF")
	f.Fuzz(func(t *testing.T, text, output string) {
		lines := SplitLines(output)
		if sources := Locate("t", text, lines); sources != nil && len(sources) != len(lines) {
			t.Errorf("%d sources for %d lines", len(sources), len(lines))
		}
	})
}
