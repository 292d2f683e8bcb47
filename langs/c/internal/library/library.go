// Package library describes C's standard headers to the checker.
//
// The built-in headers have only what changes a scan. The rest is here, so
// that plain scans do not pay for it. A header is up to two files in the
// folder include.
//
// NAME.h declares functions and objects, one a line, and is parsed as GNU C17.
// Messages quote the parameters' names. In a header of ISO C, what follows the
// line "// Beyond ISO C." is not in C17. The checker sees a system macro
// unexpanded, so the commonest get their types from a declaration of the same
// name, such as "extern const int EOF;".
//
// NAME.names lists the other names, which the checker takes on trust, but for
// those that begin with an underscore. In it, a line "#include string.h" stands
// for all the names of that header. The lists of the headers that glibc has
// are written by "go test -write-lists".
//
// The pseudo-header types.h has the typedefs and structs that the others use,
// as they are on x86-64 Linux. A type that it lacks, or defines as __opaque, is
// unknown, and so is never blamed. So are the members of a struct without any.
package library

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

//go:embed include
var files embed.FS

// known has every header, in the order in which advice should prefer them.
var known = [...]string{
	"stdio.h", "stdlib.h", "string.h", "math.h", "ctype.h", "time.h", "stdbool.h", "limits.h", "float.h",
	"stddef.h", "errno.h", "unistd.h", "conio.h", "cs50.h", "strings.h", "signal.h", "setjmp.h", "locale.h",
	"wchar.h", "wctype.h", "inttypes.h", "fenv.h", "uchar.h", "threads.h",
	// Of these, only the commonest functions are declared.
	"sys/time.h", "sys/stat.h", "sys/wait.h", "fcntl.h", "dirent.h", "pthread.h", "semaphore.h", "sys/mman.h",
	"sys/socket.h", "arpa/inet.h", "dlfcn.h",
	// These have only a list.
	"assert.h", "stdarg.h", "stdint.h", "iso646.h", "stdalign.h", "stdnoreturn.h", "stdatomic.h", "complex.h",
	"tgmath.h", "malloc.h", "memory.h", "alloca.h", "alloc.h", "sys/types.h", "termios.h", "getopt.h", "regex.h",
	"sys/ioctl.h", "sys/select.h", "poll.h", "netinet/in.h", "netdb.h", "sys/un.h", "sys/ipc.h", "sys/shm.h",
	"sys/msg.h", "sys/sem.h", "sys/resource.h", "sys/times.h", "sys/file.h", "sys/utsname.h", "sched.h", "pwd.h",
	"grp.h", "libgen.h", "utime.h", "glob.h", "fnmatch.h", "syslog.h",
	pseudoHeader,
}

const (
	pseudoHeader  = "types.h"
	firstListOnly = "assert.h"
)

// Headers returns the headers that have declarations, in the order in which
// advice should prefer them. The pseudo-header is not among them.
func Headers() []string {
	return slices.Clone(known[:slices.Index(known[:], firstListOnly)])
}

// WholeHeaders returns those whose names are all known, in the same order.
func WholeHeaders() []string { return slices.Clone(known[:len(known)-1]) }

// Declarations returns the C text of a header, or "" if there is none. Here
// and below, header is as in an #include, such as "sys/time.h".
func Declarations(header string) string {
	declarations, _ := read(header)
	return declarations
}

// Mentions reports, without parsing, whether a header's Declarations could
// declare a name. A parameter does not count, nor does a type that is only used.
func Mentions(header, name string) bool {
	return hasWord(Declarations(header), name, " *", "(", ";", " {")
}

// IsStandard reports whether a header declares a function under every edition since C99, and every flag.
func IsStandard(header, name string) bool {
	standard, _, _ := strings.Cut(Declarations(header), "// Beyond ISO C.")
	isCommon := slices.Index(known[:], header) <= slices.Index(known[:], "time.h")
	return isCommon && hasWord(standard, name, " *", "(")
}

// Provides reports whether a header gives a program a name, with or without its type.
func Provides(header, name string) bool { return Mentions(header, name) || HasOther(header, name) }

// HasOther reports whether a name is in a header's list of others, which has
// all the names of the headers that it includes.
func HasOther(header, name string) bool {
	_, list := read(header)
	for strings.HasPrefix(list, "#include ") {
		var included string
		included, list, _ = strings.Cut(list[len("#include "):], "\n")
		if Mentions(included, name) || HasOther(included, name) {
			return true
		}
	}
	return hasWord(list, name, " \n", " ", "\n")
}

// IsWhole reports whether every name of a header is known: it is declared, or
// listed, or a macro of the built-in header.
func IsWhole(header string) bool {
	return header != pseudoHeader && slices.Contains(known[:], header)
}

// hasWord reports whether word is in text, at its start or after one of the
// bytes of leaders, and before one of the endings.
func hasWord(text, word, leaders string, endings ...string) bool {
	for from := 0; word != ""; {
		offset := strings.Index(text[from:], word)
		if offset < 0 {
			break
		}
		start := from + offset
		from = start + len(word)
		follows := func(ending string) bool { return strings.HasPrefix(text[from:], ending) }
		if (start == 0 || strings.IndexByte(leaders, text[start-1]) >= 0) && slices.ContainsFunc(endings, follows) {
			return true
		}
	}
	return false
}

// texts keeps the files that have been read, since an embed.FS copies a file on every reading.
var texts [len(known)]struct {
	once               sync.Once
	declarations, list string
}

func read(header string) (declarations, list string) {
	i := slices.Index(known[:], header)
	if i < 0 {
		return "", ""
	}
	t := &texts[i]
	t.once.Do(func() {
		t.declarations = readFile(header)
		t.list = readFile(strings.TrimSuffix(header, ".h") + ".names")
	})
	return t.declarations, t.list
}

// readFile returns "" for a file that does not exist.
func readFile(name string) string {
	text, _ := files.ReadFile("include/" + name)
	return string(text)
}
