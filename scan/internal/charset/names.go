package charset

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// known holds the names that have been found, since every file asks again.
var known sync.Map

// Named returns the encoding of a name, or nil for "".
func Named(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	if e, ok := known.Load(name); ok {
		return e.(encoding.Encoding), nil
	}
	e, err := search(name)
	if err == nil {
		known.Store(name, e)
	}
	return e, err
}

// search looks through the encodings themselves: the library's indexes of names
// would be built at the start of every run, also the many that name none.
func search(name string) (encoding.Encoding, error) {
	wanted := canonical(name)
	if e := unicodeEncoding(wanted); e != nil {
		return e, nil
	}
	for _, e := range slices.Concat(charmap.All, japanese.All, korean.All, simplifiedchinese.All, traditionalchinese.All) {
		if canonical(fmt.Sprint(e)) == wanted {
			return e, nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q; try a name such as utf-8, utf-16, latin1, windows-1251, cp437 or shift_jis", name)
}

// canonical makes the usual spellings of a name equal: "Windows-1251", "cp1251".
func canonical(name string) string {
	name = strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name))
	name = strings.NewReplacer("ibmcodepage", "cp", "windowscodepage", "cp", "windows", "cp", "ibm", "cp").Replace(name)
	if strings.HasPrefix(name, "8859") { // as Free Pascal spells them
		name = "iso" + name
	} else if strings.Trim(name, "0123456789") == "" {
		name = "cp" + name
	}
	for _, names := range []string{
		"iso88591 latin1 l1", "iso88592 latin2", "iso88593 latin3", "iso88594 latin4", "iso88599 latin5", "iso885915 latin9",
		"cp1252 ascii usascii ansi", "macintosh macroman mac", "macintoshcyrillic maccyrillic", "cp874 tis620",
		"shiftjis sjis cp932 cp31j mskanji", "gbk gb2312 cp936", "big5 cp950", "euckr cp949", "koi8r cp20866", "koi8u cp21866",
		"utf8 utf8sig utf8bom cp65001",
	} {
		if same := strings.Fields(names); slices.Contains(same, name) {
			return same[0]
		}
	}
	return name
}

// unicodeEncoding lets a byte-order mark override the order that a name gives.
func unicodeEncoding(name string) encoding.Encoding {
	switch name {
	case "utf8":
		return unicode.UTF8
	case "utf16", "utf16le":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case "utf16be":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case "utf32", "utf32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case "utf32be":
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	}
	return nil
}
