package guess

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
)

const (
	freePascal = "FPC VER3 VER3_2 VER3_2_2 FPC_VERSION=3 FPC_RELEASE=2 FPC_PATCH=2 FPC_FULLVERSION=30202 " +
		"CPU64 ENDIAN_LITTLE FPC_LITTLE_ENDIAN FPC_HAS_TYPE_SINGLE FPC_HAS_TYPE_DOUBLE "
	intel   = "CPUX86_64 CPUAMD64 CPUX64 "
	windows = "MSWINDOWS WINDOWS "
)

// platforms has the symbols that the common compilers define by themselves.
var platforms = []string{
	freePascal + intel + "UNIX HASUNIX LINUX FPC_HAS_TYPE_EXTENDED",
	freePascal + intel + windows + "WIN64",
	freePascal + "UNIX HASUNIX BSD DARWIN CPUAARCH64",
	"MSWINDOWS WIN32 DCC VER360 CompilerVersion=36 CONDITIONALEXPRESSIONS UNICODE CPUX86 CPU386", // Delphi
	"MSDOS VER70 CPU86", // Turbo Pascal
}

// Alternatives implements syntax.Grammar's: each platform, in each dialect that the file may be in.
func Alternatives(r *scan.Recording) (all []scan.Options) {
	given := r.Scanner().Options()
	if given.Dialect == "iso7185" || given.Dialect == "pabc" {
		return nil
	}
	dialects := []string{given.Dialect}
	if given.Dialect == "" && !ChangesMode(r.Main().Text()) {
		others := []string{"fpc", "objfpc", "delphi", "tp"}
		dialects = append(dialects, slices.DeleteFunc(others, func(name string) bool { return name == r.Dialect() })...)
	}
	for _, dialect := range dialects {
		options := given
		if options.Dialect = dialect; dialect != given.Dialect {
			all = append(all, options)
		}
		for _, symbols := range platforms {
			if defines, ok := adding(strings.Fields(symbols), given.Defines); ok {
				options.Defines = defines
				all = append(all, options)
			}
		}
	}
	return all
}

// adding puts a platform's symbols behind the flags, unless those ask for another platform.
func adding(symbols []string, given []scan.Define) (defines []scan.Define, ok bool) {
	for _, flag := range given {
		isOfThis := slices.ContainsFunc(symbols, isNamedBy(flag))
		isOfAny := slices.ContainsFunc(strings.Fields(strings.Join(platforms, " ")), isNamedBy(flag))
		if flag.Undefine && isOfThis || !flag.Undefine && isOfAny && !isOfThis {
			return nil, false
		}
		symbols = slices.DeleteFunc(symbols, isNamedBy(flag))
	}
	defines = slices.Clone(given)
	for _, symbol := range symbols {
		defines = append(defines, scan.Define{Text: symbol})
	}
	return defines, true
}

func isNamedBy(flag scan.Define) func(symbol string) bool {
	wanted, _, _ := strings.Cut(flag.Text, "=")
	return func(symbol string) bool {
		name, _, _ := strings.Cut(symbol, "=")
		return strings.EqualFold(name, strings.TrimSuffix(wanted, ":"))
	}
}
