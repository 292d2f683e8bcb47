package grade

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
)

func TestSplitCommand(t *testing.T) {
	for command, want := range map[string][]string{
		` a  'b c' "d \"e\"" ''`:             {"a", "b c", `d "e"`, ""},
		`C:\bin\x a\ b $HOME;`:               {`C:\bin\x`, "a b", "$HOME;"},
		`C:\Users\O'Brien\x.exe {}`:          {`C:\Users\O'Brien\x.exe`, "{}"},
		`py O'Brien\a.py --in=.\D'Arcy's`:    {"py", `O'Brien\a.py`, `--in=.\D'Arcy's`},
		`"C:\My Files\O'Brien\" \\host\it's`: {`C:\My Files\O'Brien\`, `\\host\it's`},
		`C:/'My Files'/x -F'\t' a'b c'`:      {"C:/My Files/x", `-F\t`, "ab c"},
		`a 'b`:                               nil,
		` `:                                  nil,
	} {
		if got, err := SplitCommand(command); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s: got %q, %v", command, got, err)
		}
	}
}

func TestHints(t *testing.T) {
	format, _ := dump.TSV("line", "col", "text")
	for _, c := range []struct{ source, got, hint string }{
		{"'a''b'", "1 1 'a'|1 4 'b'|1 7", "doubled quote"},
		{"a b", "1 0 a|1 2 b|1 3", "column is off by one"},
		{"\n a", "1 2 a|2 3", "line number is off by one"},
		{"\ta", "1 9 a|1 3", "after a tab"},
		{"ifx", "1 1 if|1 3 x|1 4", "no longest match"},
		{"a ?", "1 1 a|1 4", "error should be reported"},
		{"a", "banner|1 1 a|1 2", "^ before this"},
		{"a", "1 1 a", "end of the file is missing"},
	} {
		s, err := langs.Read("t.pas", strings.NewReader(c.source), scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var test Answer
		test.Want, test.Sources, _ = Expect(format, s)
		_, _, feedback := Rules{}.Compare(test, strings.Split(strings.ReplaceAll(c.got, " ", "\t"), "|"))
		if !strings.Contains(feedback, c.hint) {
			t.Errorf("%q: no hint of %q in:\n%s", c.source, c.hint, feedback)
		}
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	for name, want := range map[string]string{"=a": "'=a", "\t@a": "'        @a", "a;+b": "a;'+b", "a-b": "a-b"} {
		if got := inert(name); got != want {
			t.Errorf("inert(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestALossNeverShowsAsFullMarks(t *testing.T) {
	for earned, want := range map[float64]string{1: "1 / 1", 0.888889: "0.89 / 1", 0.999: "0.999 / 1"} {
		if got := outOf(earned, 1); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
