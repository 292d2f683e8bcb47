package scan_test

import (
	"errors"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func read(source string, options scan.Options) (*scan.Scanner, error) {
	return scan.Read(pascal.Language, "main", iotest.HalfReader(strings.NewReader(source)), options)
}

func TestDecoding(t *testing.T) {
	large := strings.Repeat("x ", 100_000)
	for name, c := range map[string]struct{ source, encoding, want string }{
		"utf-8":                   {"é\n", "", "é\n"},
		"utf-8 with mark":         {"\uFEFFé", "", "é"},
		"utf-16 with mark":        {"\xFE\xFF\x00\xE9\x00\r\x00\n", "", "é\n"},
		"utf-16 le, evident":      {"a\x00b\x00\xE9\x00", "", "abé"},
		"utf-16 be, evident":      {"\x00a\x00b", "", "ab"},
		"utf-32":                  {"\xFF\xFE\x00\x00a\x00\x00\x00", "", "a"},
		"windows-1252":            {"\x80 caf\xE9 and some more\x81\r\n", "", "€ café and some more\u0081\n"},
		"named":                   {"\x95\x5C", "Shift_JIS", "表"},
		"named for DOS":           {"\x82", "cp437", "é"},
		"named for Windows":       {"\xC1", "Windows-1251", "Б"},
		"named by an alias":       {"\xA4", "latin9", "€"},
		"mark beats name":         {"\uFEFFé", "gbk", "é"},
		"declared":                {"{$CodePage 866}\xEF", "", "{$CodePage 866}я"},
		"name beats declared":     {"{$codepage 866}\xFF", "cp1251", "{$codepage 866}я"},
		"declared in a comment":   {"// {$codepage 866}\né", "", "// {$codepage 866}\né"},
		"perhaps declared":        {"{$ifdef A}{$codepage cp1251}{$endif}\xFF", "", "{$ifdef A}{$codepage cp1251}{$endif}я"},
		"nearly all utf-8":        {"введите число \xFF", "", "введите число \uFFFD"},
		"junk after the end mark": {"begin é\n\x1A\xFF", "", "begin é\n\x1A\uFFFD"},
		"line ends":               {"a\r\nb\rc\n\r", "", "a\nb\nc\n\n"},
		"dos end mark":            {"a\r\n\x1A\x1A\x00", "", "a\n"},
		"read in pieces":          {large, "", large},
	} {
		s, err := read(c.source, scan.Options{Encoding: c.encoding})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got := string(s.Main().Text()); got != c.want || s.Main().Size() != len(c.source) {
			t.Errorf("%s: got %.40q from %d bytes, want %.40q", name, got, s.Main().Size(), c.want)
		}
		s.Close()
	}
}

func TestAProgramForDOSDrawsBoxes(t *testing.T) {
	for _, f := range []struct {
		language           *scan.Language
		name, source, want string
	}{
		{pascal.Language, "box.pas", "uses Strings, Crt; '\xB3'", "│"},
		{pascal.Language, "box.pas", "uses Strings; var crt: '\xB3'", "³"},
		{pascal.Language, "box.pas", "uses Crt; {$codepage 1252} '\xB3'", "³"},
		{pascal.Language, "old/BOX.PAS", "'\xB3'", "│"},
		{pascal.Language, "BOX.PAS", "uses Dos; '\xB0'", "░"},
		{pascal.Language, "BOX.pas", "uses Dos; '\xB0'", "°"},
		{pascal.Language, "EXERCISE1.PAS", "uses Dos; '\xB0'", "°"},
		{c.Language, "box.c", "#include <CONIO.H>\n'\xB3'", "│"},
		{c.Language, "box.c", "#include <conio.h>\n#include <windows.h>\n'\xB3'", "³"},
	} {
		s, err := scan.Read(f.language, f.name, strings.NewReader(f.source), scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := string(s.Main().Text()); !strings.Contains(got, f.want) {
			t.Errorf("%s: got %q, want %s in it", f.name, got, f.want)
		}
	}
}

func TestBinaryIsRefused(t *testing.T) {
	if _, err := read("\x7FELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00", scan.Options{}); !errors.Is(err, scan.ErrBinary) {
		t.Errorf("got %v", err)
	}
}

func TestUndecodableLiteralIsReported(t *testing.T) {
	s, err := read("\uFEFF{\xFF} 'a\xFF'", scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Next()
	if d := s.Diagnostics(); len(d) != 1 || d[0].Problem != token.IllegalCharacter {
		t.Errorf("got %v", d)
	}
}

func TestColumnsCountCharactersOnALongLine(t *testing.T) {
	s, err := read("\n"+strings.Repeat("é漢\t", 1000), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i := range 1000 {
		if at := s.Position(s.Next().Pos); at.Line != 2 || at.Col != 3*i+1 {
			t.Fatalf("token %d is at %v", i, at)
		}
	}
}
