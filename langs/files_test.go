package langs_test

import (
	"errors"
	"io/fs"
	"testing"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
)

func inMemory(texts map[string]string) fs.FS {
	files := fstest.MapFS{}
	for name, text := range texts {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func TestFilesComeFromMemory(t *testing.T) {
	files := inMemory(map[string]string{
		"src/a.pas": `{$I ..\Lib\DEFS} {$I langs.go}`, "lib/defs.inc": "one",
		"src/a.c": "#include \"../lib/a.h\"\n#include </lib/a.h>\n#embed <data>\n#include \"../../lib/a.h\"\n",
		"lib/a.h": "#pragma once\ntwo", "lib/data": "A", "first.h": "zero",
	})
	for _, c := range []struct {
		path    string
		options scan.Options
		want    string
	}{
		{"src/a.pas", scan.Options{IncludeDirs: []string{"."}}, "one !include-not-found@1:18"}, // it is only on the disk
		{"./src/a.pas", scan.Options{IncludeRoot: "src"}, "!include-refused@1:1 !include-not-found@1:18"},
		{"src/a.c", scan.Options{IncludeDirs: []string{"lib"}, Preludes: []string{"first.h"}}, "zero two integer(65) !include-not-found@4:1"},
	} {
		c.options.Files, c.options.Diagnostics = files, true
		s, err := langs.Open(c.path, c.options)
		if err != nil {
			t.Fatal(err)
		}
		if got, messages := scantest.Render(s); got != c.want {
			t.Errorf("%s: got %s, want %s\n%s", c.path, got, c.want, messages)
		}
	}
	if _, err := langs.Open("../testdata/pascal/hello.pas", scan.Options{Files: files}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a file on the disk: %v", err)
	}
}
