package pascal_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
)

const (
	// ISO 7185, 6.1.2.
	isoWords = `and array begin case const div do downto else end file for function goto if in label mod nil not of or
		packed procedure program record repeat set then to type until var while with `
	// Turbo Pascal 7's Language Guide, but for inline, which Free Pascal does not reserve.
	turboWords = isoWords + `asm constructor destructor exports implementation inherited interface library object shl shr string unit uses xor `
	unitWords  = `finalization initialization property resourcestring threadvar `
	classWords = `as class dispinterface is except finally raise try `
	fpcWords   = turboWords + unitWords + `bitpacked operator otherwise `
	// The manual of PascalABC.NET, and then those that its compiler reserves too.
	abcWords = `and array as auto begin case class const constructor destructor div do downto else end event except extensionmethod
		file finalization finally for foreach function goto if implementation in inherited initialization interface is label lock
		loop mod nil not of operator or procedure program property raise record repeat sealed set sequence shl shr sizeof template
		then to try type typeof until uses var where while with xor
		library match namespace unit when yield resourcestring threadvar abstract async await default explicit external forward implicit
		internal on overload override params partial private protected public reintroduce static virtual`
)

func TestReservedWords(t *testing.T) {
	scantest.CheckWords(t, pascal.Language, map[string]string{
		"iso7185": isoWords, "tp": turboWords + "inline", "delphi": turboWords + unitWords + classWords + "inline",
		"fpc": fpcWords, "objfpc": fpcWords + classWords, "pabc": abcWords,
	})
}

// A name with a $ stands for that {$mode}.
const (
	delphiModes = " $delphi $delphiunicode "
	freePascal  = " fpc objfpc $fpc $default $objfpc "
	everyMode   = freePascal + delphiModes + " $tp $macpas $iso $extendedpascal "
	turboLike   = " tp delphi" + freePascal + delphiModes + "$tp $macpas "
)

var features = []scantest.Feature{
	{Source: "{ *) a", Want: "a", In: "iso7185"},
	{Source: "a@", Want: "a ^", In: "iso7185"},
	{Source: "'' a_b 1a", Want: "string() a_b integer(1) a", In: "tp delphi pabc" + everyMode},
	{Source: "$F #65", Want: "integer(15) string(A)", In: "tp delphi pabc" + everyMode},
	{Source: "a := ^I", Want: "a := string(\t)", In: "tp delphi" + everyMode},
	{Source: "5.;", Want: "real(5) ;", In: "tp delphi" + everyMode},
	{Source: "a\x02b", Want: "a b", In: "tp delphi"},
	{Source: "a\u3000b", Want: "a b", In: "delphi"},
	{Source: "a // b", Want: "a", In: "delphi pabc" + everyMode},
	{Source: "{ { } } a", Want: "a", In: freePascal},
	{Source: "(* (* *) *) a", Want: "a", In: freePascal},
	{Source: "%11", Want: "integer(3)", In: "delphi" + everyMode},
	{Source: "&17", Want: "integer(15)", In: everyMode},
	{Source: "&17", Want: "integer(17)", In: "delphi"},
	{Source: "&&a", Want: "&&a", In: "delphi"},
	{Source: "&do", Want: "&do", In: "delphi pabc" + everyMode},
	{Source: "1_0", Want: "integer(10)", In: "delphi pabc" + delphiModes},
	{Source: "'''\na\n'''", Want: "string(a)", In: "delphi pabc" + delphiModes},
	{Source: "éaé", Want: "éaé", In: "delphi pabc" + delphiModes},
	{Source: "+=", Want: "+=", In: "pabc" + everyMode},
	{Source: "-= *= /=", Want: "-= *= /=", In: "pabc" + everyMode},
	{Source: "**", Want: "**", In: "pabc" + everyMode},
	{Source: "><", Want: "><", In: everyMode},
	{Source: "<<", Want: "<<", In: everyMode},
	{Source: ">>", Want: ">>", In: everyMode},
	{Source: "->", Want: "->", In: "pabc"},
	{Source: "1bi", Want: "integer(1)", In: "pabc"},
	{Source: "a.end", Want: "a . end", In: "pabc"},
	{Source: "4294967296", Want: "integer(4294967296) ?number-range@1:1", In: "tp"},
	{Source: "1e309", Want: "real(1e+309) ?number-range@1:1", In: "pabc"},
	{Source: "{$ifc false}a{$endc}b", Want: "b", In: "$macpas"},
	{Source: "{$ifdef FPC}a{$endif}", Want: "a", In: everyMode},
	{Source: "{$ifdef FPC_OBJFPC}a{$endif}", Want: "a", In: "objfpc $objfpc"},
	{Source: "{$ifdef FPC_DELPHI}a{$endif}", Want: "a", In: delphiModes},
	{Source: "{$if defined(FPC_TP) or defined(FPC_MACPAS) or defined(FPC_ISO)}a{$endif}", Want: "a", In: "$tp $macpas $iso"},
	{Source: "{$ifdef PASCALABC}a{$endif}", Want: "a", In: "pabc"},
	{Source: "{$ifopt H+}a{$endif}", Want: "a", In: "delphi" + delphiModes},
	{Source: "object", Want: "<object>", In: turboLike},
	{Source: "inline", Want: "<inline>", In: "tp delphi" + delphiModes},
	{Source: "initialization", Want: "<initialization>", In: "delphi pabc" + freePascal + delphiModes},
	{Source: "property", Want: "<property>", In: "delphi pabc" + freePascal + delphiModes},
	{Source: "threadvar", Want: "<threadvar>", In: "delphi pabc" + freePascal + delphiModes},
	{Source: "class", Want: "<class>", In: "delphi objfpc pabc $objfpc" + delphiModes},
	{Source: "try", Want: "<try>", In: "delphi objfpc pabc $objfpc" + delphiModes},
	{Source: "bitpacked", Want: "<bitpacked>", In: freePascal},
	{Source: "otherwise", Want: "<otherwise>", In: freePascal + "$macpas $extendedpascal"},
}

func TestFeatures(t *testing.T) {
	scantest.CheckFeatures(t, pascal.Language, strings.Fields("iso7185 tp delphi pabc"+everyMode), features, func(dialect, source string) (string, scan.Options) {
		if mode, isMode := strings.CutPrefix(dialect, "$"); isMode {
			return "{$mode " + mode + "}" + source, scan.Options{Dialect: "fpc"}
		}
		return source, scan.Options{Dialect: dialect}
	})
}

func TestModeSwitches(t *testing.T) {
	for name, f := range map[string]scantest.Feature{
		"nestedcomments": {Source: "{{}}", Want: ""}, "class": {Source: "is", Want: "<is>"}, "exceptions": {Source: "try", Want: "<try>"},
		"initfinal": {Source: "finalization", Want: "<finalization>"}, "properties": {Source: "property", Want: "<property>"},
		"underscoreisseparator": {Source: "1_0", Want: "integer(10)"}, "multilinestrings": {Source: "'''\n'''", Want: "string()"},
	} {
		f.In = "on +"
		scantest.CheckFeatures(t, pascal.Language, []string{"on", "+", "off", "-"}, []scantest.Feature{f}, func(state, source string) (string, scan.Options) {
			return "{$mode tp}{$modeswitch " + name + "}{$modeswitch " + name + " " + state + "}" + source, scan.Options{}
		})
	}
}

func TestEdges(t *testing.T) { scantest.CheckEdges(t, pascal.Language) }

// These switches are on at first.
func TestDefaultSwitches(t *testing.T) {
	source := ""
	for letter := 'A'; letter <= 'Z'; letter++ {
		source += fmt.Sprintf("{$ifopt %c+}%c {$endif}", letter, letter)
	}
	for dialect, want := range map[string]string{"tp": "ADEILSVX", "delphi": "ACDGHILNOPVXY", "fpc": "GIJVX", "objfpc": "GIJVX", "pabc": "", "iso7185": "I"} {
		s, got := scantest.Open(t, pascal.Language, source, scan.Options{Dialect: dialect}), ""
		for letter := range s.All() {
			got += s.Text(letter)
		}
		if got != want {
			t.Errorf("%s: %q are on, want %q", dialect, got, want)
		}
	}
}
