package c_test

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
)

// standardMacros are those of C17's clause 7, by header, but for the type-generic
// functions and the ones that an implementation may lack. {a,b} is a choice.
var standardMacros = map[string]string{
	"assert.h":  "assert static_assert",
	"complex.h": "complex _Complex_I I CMPLX{,F,L}",
	"errno.h":   "EDOM EILSEQ ERANGE errno",
	"fenv.h":    "FE_{DIVBYZERO,INEXACT,INVALID,OVERFLOW,UNDERFLOW,ALL_EXCEPT,DOWNWARD,TONEAREST,TOWARDZERO,UPWARD,DFL_ENV}",
	"float.h": "FLT_{ROUNDS,EVAL_METHOD,RADIX} DECIMAL_DIG " +
		"{FLT,DBL,LDBL}_{HAS_SUBNORM,MANT_DIG,DECIMAL_DIG,DIG,MIN_EXP,MIN_10_EXP,MAX_EXP,MAX_10_EXP,MAX,EPSILON,MIN,TRUE_MIN}",
	"inttypes.h": "{PRI,SCN}{d,i,o,u,x}{,LEAST,FAST}{8,16,32,64} PRIX{,LEAST,FAST}{8,16,32,64} {PRI,SCN}{d,i,o,u,x}{MAX,PTR} PRIX{MAX,PTR}",
	"iso646.h":   "{and,or,xor,not}{,_eq} bitand bitor compl",
	"limits.h":   "CHAR_BIT MB_LEN_MAX {SCHAR,CHAR,SHRT,INT,LONG,LLONG}_{MIN,MAX} U{CHAR,SHRT,INT,LONG,LLONG}_MAX",
	"locale.h":   "NULL LC_{ALL,COLLATE,CTYPE,MONETARY,NUMERIC,TIME}",
	"math.h": "HUGE_VAL{,F,L} INFINITY NAN FP_{INFINITE,NAN,NORMAL,SUBNORMAL,ZERO,ILOGB0,ILOGBNAN} MATH_{ERRNO,ERREXCEPT} math_errhandling " +
		"fpclassify signbit is{finite,inf,nan,normal,greater,greaterequal,less,lessequal,lessgreater,unordered}",
	"setjmp.h":   "setjmp",
	"signal.h":   "SIG_{DFL,ERR,IGN} SIG{ABRT,FPE,ILL,INT,SEGV,TERM}",
	"stdalign.h": "align{as,of} __align{as,of}_is_defined",
	"stdarg.h":   "va_{arg,copy,end,start}",
	"stdatomic.h": "ATOMIC_{BOOL,CHAR,CHAR16_T,CHAR32_T,WCHAR_T,SHORT,INT,LONG,LLONG,POINTER}_LOCK_FREE " +
		"ATOMIC_{FLAG,VAR}_INIT kill_dependency",
	"stdbool.h": "bool true false __bool_true_false_are_defined",
	"stddef.h":  "NULL offsetof",
	"stdint.h": "INT{,_LEAST,_FAST}{8,16,32,64}_{MIN,MAX} UINT{,_LEAST,_FAST}{8,16,32,64}_MAX {,U}INT{8,16,32,64,MAX}_C " +
		"{INTPTR,INTMAX,PTRDIFF,SIG_ATOMIC,WCHAR,WINT}_{MIN,MAX} {UINTPTR,UINTMAX,SIZE}_MAX",
	"stdio.h":       "NULL _IO{F,L,N}BF BUFSIZ EOF {FOPEN,FILENAME,TMP}_MAX L_tmpnam SEEK_{CUR,END,SET} std{err,in,out}",
	"stdlib.h":      "NULL EXIT_{FAILURE,SUCCESS} RAND_MAX MB_CUR_MAX",
	"stdnoreturn.h": "noreturn",
	"string.h":      "NULL",
	"threads.h":     "thread_local ONCE_FLAG_INIT TSS_DTOR_ITERATIONS",
	"time.h":        "NULL CLOCKS_PER_SEC TIME_UTC",
	"wchar.h":       "NULL WCHAR_{MIN,MAX} WEOF",
	"wctype.h":      "WEOF",
}

func spellOut(patterns string) (names []string) {
	for pattern := range strings.FieldsSeq(patterns) {
		before, rest, hasChoice := strings.Cut(pattern, "{")
		if !hasChoice {
			names = append(names, pattern)
			continue
		}
		choices, after, _ := strings.Cut(rest, "}")
		for choice := range strings.SplitSeq(choices, ",") {
			names = append(names, spellOut(before+choice+after)...)
		}
	}
	return names
}

func checkDefined(t *testing.T, header, dialect string, names []string) {
	t.Helper()
	source := "#include <" + header + ">\n"
	for _, name := range names {
		source += "#ifndef " + name + "\n" + name + "\n#endif\n"
	}
	var missing []string
	s := scantest.Open(t, c.Language, source, scan.Options{Dialect: dialect})
	for name := range s.All() {
		if name.Kind.IsName() {
			missing = append(missing, s.Text(name))
		}
	}
	if missing != nil {
		t.Errorf("<%s> in %s lacks %v", header, dialect, missing)
	}
}

func TestHeadersHaveTheStandardsMacros(t *testing.T) {
	for header, patterns := range standardMacros {
		checkDefined(t, header, "c17", spellOut(patterns))
	}
}

func TestHeadersHaveWhatProgramsTest(t *testing.T) {
	for header, patterns := range map[string]string{
		"sys/types.h": "{,__}{BYTE_ORDER,LITTLE_ENDIAN,BIG_ENDIAN}", "stdlib.h": "BYTE_ORDER", "arpa/inet.h": "BYTE_ORDER htobe64",
		"sys/param.h": "BYTE_ORDER PATH_MAX MIN MAX", "sys/stat.h": "S_IS{CHR,BLK,FIFO,SOCK}", "sys/wait.h": "WCOREDUMP", "cs50.h": "CS50_H",
	} {
		checkDefined(t, header, "gnu17", spellOut(patterns))
	}
}

// Every constant that gcc defines in a header is built in. Every release of the C
// library adds some, so the comparison is with one of them.
func TestHeadersHaveGCCsConstants(t *testing.T) {
	const reference = "#include <limits.h>\n#if __GNUC__ != 12 || __GLIBC_MINOR__ != 36 || !__x86_64__\n#error\n#endif\n"
	if _, err := preprocess("gnu17", reference); err != nil {
		t.Skipf("needs gcc 12 and glibc 2.36 on x86-64, as in Debian 12: %v", err)
	}
	headers := builtInHeaders(t)
	for _, header := range headers {
		dialects := []string{"gnu17"}
		if standardMacros[header] != "" {
			dialects = []string{"gnu17", "c89", "c99", "c17", "c23"}
		}
		for _, dialect := range dialects {
			if output, err := preprocess(dialect, "#include <"+header+">\n"); err == nil { // gcc 12 lacks C23's new headers
				checkDefined(t, header, dialect, ownConstants(output, header, headers))
			}
		}
	}
}

func preprocess(dialect, source string) (string, error) {
	gcc := exec.Command("gcc", "-std="+strings.Replace(dialect, "c23", "c2x", 1), "-dD", "-E", "-")
	gcc.Stdin = strings.NewReader(source)
	output, err := gcc.Output()
	return string(output), err
}

func builtInHeaders(t *testing.T) (names []string) {
	err := fs.WalkDir(os.DirFS("internal/headers/include"), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// ownConstants returns the constants in gcc's output that a header defines, other than through another of the headers.
func ownConstants(output, header string, headers []string) []string {
	line := regexp.MustCompile(`(?m)^(?:# \d+ "(?:.*include/(?:x86_64-linux-gnu/)?)?(.*)" ([12])|#(define|undef) ((?:[A-Z]|_SC_|_PC_|_POSIX_|_XOPEN_)\w*)(?: |$))`)
	own, owners := map[string]bool{}, []string{""}
	for _, match := range line.FindAllStringSubmatch(output, -1) {
		file, flag, directive, name := match[1], match[2], match[3], match[4]
		switch owner := owners[len(owners)-1]; {
		case flag == "1" && slices.Contains(headers, file):
			owners = append(owners, file)
		case flag == "1":
			owners = append(owners, owner)
		case flag == "2":
			owners = owners[:len(owners)-1]
		case directive == "undef":
			delete(own, name)
		case owner == header && !isLeftOut(header, name):
			own[name] = true
		}
	}
	return slices.Sorted(maps.Keys(own))
}

// isLeftOut excuses decimal floating point, the macros that choose features and
// ABIs, and copies of what belongs in <sys/wait.h> and <limits.h>.
func isLeftOut(header, name string) bool {
	startsName := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
	return slices.ContainsFunc(spellOut("DEC{_,32,64,128} _POSIX_{SOURCE,C_SOURCE,V6_,V7_}"), startsName) ||
		header == "stdlib.h" && startsName("W") || header == "dirent.h" && startsName("_POSIX_")
}
