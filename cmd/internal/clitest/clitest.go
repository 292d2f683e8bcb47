// Package clitest runs the testscript files of a program under cmd.
package clitest

import (
	"errors"
	"flag"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the golden files in the scripts")

// Main lets the test binary stand in for the given programs.
func Main(m *testing.M, programs map[string]func()) { testscript.Main(m, programs) }

// Run runs the scripts in testdata. They may use $SAMPLES, the project's own
// testdata folder, and "status N COMMAND...", which checks an exit status.
func Run(t *testing.T) {
	samples, err := filepath.Abs("../../testdata")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("SAMPLES", samples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

func status(script *testscript.TestScript, _ bool, arguments []string) {
	got := 0
	err := script.Exec(arguments[1], arguments[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(got) != arguments[0] {
		script.Fatalf("exit status %d, want %s", got, arguments[0])
	}
}
