package lexspec_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan/lexspec"
)

const everyFeature = `%x C
%%
^a+ return FIRST;
a+/b+c return BEFORE;
(ab)+é return LONG;
[ab漢]$ return LAST;
[abé] return yytext[0];
"/*" BEGIN C;
<C>"*/" { BEGIN 0; return CLOSE; }
<C>.|\n ;
<C><<EOF>> return OPEN;
\n ;
`

// build compiles a generated scanner, and returns the program's path.
func build(t testing.TB, spec *lexspec.Spec, options lexspec.GenerateOptions) string {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the go command is not on the PATH")
	}
	source, err := spec.Generate(options)
	folder := t.TempDir()
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "main.go"), source, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	compiler := exec.Command("go", "build", "-o", "scanner.exe", "main.go")
	compiler.Dir = folder
	if said, err := compiler.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	return filepath.Join(folder, "scanner.exe")
}

func run(t testing.TB, program, input string) string {
	command := exec.Command(program)
	command.Stdin = strings.NewReader(input)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return string(output)
}

func TestGeneratedScannersAgreeAcrossBuffers(t *testing.T) {
	spec, random := compile(t, everyFeature), rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "a", "b", "c", "é", "漢", "\n", "/*", "*/", "*/", strings.Repeat("ab", 40)}
	var input strings.Builder
	for range 20_000 {
		input.WriteString(pieces[random.IntN(len(pieces))])
	}
	input.WriteString("*//*")
	format, _ := dump.TSV("line", "col", "kind", "text")
	for _, options := range []lexspec.GenerateOptions{
		{BufferSize: 1}, {BufferSize: 7, Direct: true}, {BufferSize: 64, Recovery: lexspec.DeleteRead}, {Direct: true, Recovery: lexspec.DeleteRead},
	} {
		var want strings.Builder
		if err := format.Write(&want, open(t, spec.Language(options.Recovery), input.String(), "")); err != nil {
			t.Fatal(err)
		}
		if got := run(t, build(t, spec, options), input.String()); got != want.String() {
			t.Errorf("%+v: the generated scanner gives other tokens", options)
		}
	}
}

// BenchmarkScanners times three scanners from one specification, each printing
// the tokens of 2 MB of Pascal.
func BenchmarkScanners(b *testing.B) {
	spec, input := compile(b, sample(b, "lex/pascal.l")), strings.Repeat(sample(b, "pascal/primes.pas"), 1700)
	for _, style := range []string{"table", "direct"} {
		program := build(b, spec, lexspec.GenerateOptions{Direct: style == "direct"})
		b.Run(style, func(b *testing.B) {
			b.SetBytes(int64(len(input)))
			for b.Loop() {
				run(b, program, input)
			}
		})
	}
	b.Run("spec", func(b *testing.B) {
		format, _ := dump.TSV("line", "col", "kind", "text")
		b.SetBytes(int64(len(input)))
		for b.Loop() {
			_ = format.Write(new(strings.Builder), open(b, spec.Language(lexspec.DeleteFirst), input, ""))
		}
	})
}
