package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const module = "github.com/tokdump/tokdump"

// build writes the site. Its files refer to each other by relative names alone.
func build(out string) error {
	if _, err := exec.LookPath("npm"); err != nil {
		return errors.New("building the page needs npm, which comes with Node.js 20 or later, and there is none on PATH; tokdump and lexlab need only Go")
	}
	home, err := askGo("list", "-f", "{{.Dir}}", module+"/cmd/playground")
	if err != nil {
		return errors.New("the page is built from its source, so run this in a copy of the project, with go on PATH")
	}
	goRoot, errRoot := askGo("env", "GOROOT")
	out, errOut := filepath.Abs(out)
	if err := errors.Join(errRoot, errOut, os.MkdirAll(out, 0o755)); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Building the playground...")
	web := filepath.Join(home, "web")
	if err := bundle(web, out); err != nil {
		return err
	}
	return errors.Join(
		compile(home, filepath.Join(out, "engine.wasm")),
		copyInto(out, filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")),
		copyInto(out, filepath.Join(web, "index.html")),
	)
}

// compile does without inlining where that saves most, to keep the site under 5 MB compressed.
func compile(home, out string) error {
	return run(home, []string{"GOOS=js", "GOARCH=wasm"}, "go", "build", "-trimpath", "-ldflags=-s -w",
		"-gcflags="+module+"/langs/.../checker=-l", "-gcflags="+module+"/scan/lexspec/...=-l", "-o", out, "./engine")
}

func bundle(web, out string) error {
	if isOlder(filepath.Join(web, "node_modules", ".package-lock.json"), filepath.Join(web, "package-lock.json")) {
		if err := run(web, nil, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund"); err != nil {
			return err
		}
	}
	return run(web, nil, "npm", "run", "--silent", "bundle", "--", "--outdir="+out)
}

// isOlder takes a missing file to be older.
func isOlder(path, other string) bool {
	a, errA := os.Stat(path)
	b, errB := os.Stat(other)
	return errA != nil || errB != nil || a.ModTime().Before(b.ModTime())
}

func askGo(arguments ...string) (string, error) {
	answer, err := exec.Command("go", arguments...).Output()
	return strings.TrimSpace(string(answer)), err
}

// run shows what a program says only if it fails.
func run(folder string, settings []string, name string, arguments ...string) error {
	command := exec.Command(name, arguments...)
	command.Dir, command.Env = folder, append(os.Environ(), settings...)
	if said, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("'%s %s' failed: %w\n%s", name, arguments[0], err, said)
	}
	return nil
}

func copyInto(folder, path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, filepath.Base(path)), data, 0o644)
}
