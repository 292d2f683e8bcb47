//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
)

// BenchmarkClass grades 200 submissions on 50 tests, and runs the same programs bare.
// The program is cat, so that the grader's own cost is as large a part as it can be.
func BenchmarkClass(b *testing.B) {
	const students, tests = 200, 50
	b.Chdir(b.TempDir())
	text, list := strings.Repeat("12 IDENTIFIER total\n", 200), ""
	err := os.Mkdir("tests", 0o755)
	for i := range tests {
		name := fmt.Sprintf("tests/%d.txt", i)
		list, err = list+name+"\n", errors.Join(err, os.WriteFile(name, []byte(text), 0o644))
	}
	for i := range students {
		err = errors.Join(err, os.MkdirAll(fmt.Sprint("class/", i), 0o755))
	}
	if err != nil {
		b.Fatal(err)
	}
	for _, job := range [][]string{
		{"xargs", "-n1", fmt.Sprint("-P", runtime.GOMAXPROCS(0)), "cat"},
		{"tokdump", "grade", "--run", "cat {}", "--reference", "cat {}", "--submissions", "class", "--feedback", "feedback", "tests"},
	} {
		b.Run(job[0], func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command(job[0], job[1:]...)
				cmd.Stdin = strings.NewReader(strings.Repeat(list, students))
				if _, err := cmd.Output(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
