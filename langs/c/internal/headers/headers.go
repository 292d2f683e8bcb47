// Package headers holds the built-in headers, which let a C program be scanned
// on a machine with no compiler.
//
// They declare no functions. They have only what changes a scan: typedef names,
// and the macros that programs test. The values are those of a 64-bit
// little-endian system with signed char. A macro that only has to exist stands for
// itself. New lines go at a header's end, since --system shows where its tokens stand.
package headers

import (
	"embed"
	"strings"
)

// The folder include has the headers of ISO C and POSIX; course has those of the
// compilers and libraries that courses use.
//
//go:embed include course
var files embed.FS

//go:embed target.h
var target []byte

// Read returns the text of a header, such as "sys/types.h", if it is built in.
func Read(name string) ([]byte, bool) {
	text, err := files.ReadFile("include/" + name)
	if err != nil {
		text, err = files.ReadFile("course/" + name)
	}
	return text, err == nil
}

// IsForCourses reports whether a header is built in, but is neither ISO's nor POSIX's.
func IsForCourses(name string) bool {
	_, err := files.ReadFile("course/" + strings.ToLower(name))
	return err == nil
}

// Target returns the macros by which a compiler describes its integer types,
// and on which its own headers rely.
func Target() []byte { return target }

// IsComplete reports whether a header's types are all built in, or end in _t: ISO C's, and a few that beginners use.
func IsComplete(name string) bool {
	const names = " assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdatomic" +
		" stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype " +
		"alloc conio cs50 malloc memory strings unistd "
	return strings.Contains(names, " "+strings.TrimSuffix(name, ".h")+" ")
}
