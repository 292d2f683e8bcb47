package buildlog

import (
	"slices"
	"testing"

	"github.com/tokdump/tokdump/token"
)

func TestSummariesAreNoFurtherErrors(t *testing.T) {
	for _, closing := range []string{
		"p.pas(6) Fatal: There were 2 errors compiling module, stopping\nFatal: Compilation aborted",
		"p.pas(4,2) Fatal: (10026) There were 2 errors compiling module, stopping\nFatal: (1018) Compilation aborted",
		"p.pas:6: error: There were 2 errors compiling module, stopping\nerror: Compilation aborted",
		"[0.012] p.pas(6) Fatal: There were 1 errors compiling module, stopping",
		"compilation terminated due to -fmax-errors=1.\ncollect2: error: ld returned 1 exit status",
		"fatal error: too many errors emitted, stopping now [-ferror-limit=]\n20 errors generated.",
		"clang: error: linker command failed with exit code 1 (use -v to see invocation)",
		"fatal error: maximum number of errors detected\ncompilation abandoned",
		"x86_64-linux-gnu-gnatlink-12: error when calling /usr/bin/gcc\ngnatmake: *** link failed.",
		"   compilation of w.adb failed\n\ngprbuild: *** compilation phase failed",
		"make[1]: *** [Makefile:6: b] Killed\nmake: *** Waiting for unfinished jobs....",
	} {
		if got := Read([]byte("a.c:1:1: error: x\n" + closing)); len(got) != 1 {
			t.Errorf("after an error, %q gives %v", closing, got[1:])
		}
		got := Read([]byte("a.c:1:1: warning: x\n" + closing))
		if len(got) != 2 || got[1].Severity != token.SeverityError {
			t.Errorf("as the only sign of failure, %q gives %v", closing, got[1:])
		}
	}
}

func TestFatalErrorsAreNoSummaries(t *testing.T) {
	got := Read([]byte("p.pas(3,2) Error: x\np.pas(4,1) Fatal: (2003) Syntax error, \";\" expected\n"))
	if !slices.ContainsFunc(got, func(e Entry) bool { return e.Line == 4 && e.Text == `(2003) Syntax error, ";" expected` }) {
		t.Errorf("got %v", got)
	}
}
