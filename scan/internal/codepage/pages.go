package codepage

import (
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// A page is a code page that may be guessed.
type page struct {
	name      string
	encoding  encoding.Encoding
	rarity    cost // how much rarer it is than Windows-1252
	languages []*language
	// The codes in this range are the characters that the page's own standard
	// counts as common. Only pages with characters of two bytes have one.
	firstCommon, lastCommon string
}

// pages are in order of rarity, roughly, so that a good reading is found early.
// Windows-1252 has a long lead: it is the answer unless the text speaks against it.
var pages = sync.OnceValue(func() []*page {
	const (
		western  = "de fr es pt_BR it ca sv da fi et is ga"
		central  = "pl cs sk hu hr sl ro"
		cyrillic = "ru uk bg sr"
	)
	languages := readModel()
	for _, small := range []string{"is", "ga", "et"} { // whose many accents resemble other scripts
		languages[small].rarity = 3
	}
	of := func(names string) (list []*language) {
		for name := range strings.FieldsSeq(names) {
			list = append(list, languages[name])
		}
		return list
	}
	return []*page{
		{name: "windows-1252", encoding: charmap.Windows1252, languages: of(western)},
		{name: "windows-1251", encoding: charmap.Windows1251, rarity: 6, languages: of(cyrillic)},
		{"gbk", simplifiedchinese.GBK, 6, of("zh_CN"), "\xB0\xA1", "\xD7\xF9"},
		{name: "cp437", encoding: charmap.CodePage437, rarity: 6, languages: of("de fr es it sv fi")},
		{name: "cp850", encoding: charmap.CodePage850, rarity: 6.5, languages: of(western)},
		{name: "cp866", encoding: charmap.CodePage866, rarity: 7, languages: of("ru uk bg")},
		{name: "windows-1250", encoding: charmap.Windows1250, rarity: 6, languages: of(central)},
		{name: "windows-1254", encoding: charmap.Windows1254, rarity: 6, languages: of("tr")},
		{"big5", traditionalchinese.Big5, 7, of("zh_TW"), "\xA4\x40", "\xC6\x7E"},
		{"shift_jis", japanese.ShiftJIS, 7, of("ja"), "\x82\x9F", "\x98\x72"},
		{"cp949", korean.EUCKR, 7, of("ko"), "\xB0\xA1", "\xC8\xFE"},
		{name: "koi8-r", encoding: charmap.KOI8R, rarity: 9, languages: of("ru")},
		{name: "cp852", encoding: charmap.CodePage852, rarity: 9, languages: of(central)},
		{name: "windows-1253", encoding: charmap.Windows1253, rarity: 9, languages: of("el")},
		{name: "windows-1255", encoding: charmap.Windows1255, rarity: 10, languages: of("he")},
		{name: "windows-1256", encoding: charmap.Windows1256, rarity: 10, languages: of("ar")},
		{name: "windows-1257", encoding: charmap.Windows1257, rarity: 8, languages: of("lt lv")},
		{name: "windows-874", encoding: charmap.Windows874, rarity: 10, languages: of("th")},
		{"euc-jp", japanese.EUCJP, 10, of("ja"), "\xA4\xA1", "\xCF\xD3"},
		{name: "iso-8859-2", encoding: charmap.ISO8859_2, rarity: 10, languages: of(central)},
		{name: "koi8-u", encoding: charmap.KOI8U, rarity: 11, languages: of("uk")},
		{name: "cp860", encoding: charmap.CodePage860, rarity: 11, languages: of("pt_BR")},
		{name: "macintosh", encoding: charmap.Macintosh, rarity: 11, languages: of(western)},
		{name: "cp865", encoding: charmap.CodePage865, rarity: 12, languages: of("da")},
		{name: "cp862", encoding: charmap.CodePage862, rarity: 12, languages: of("he")},
		{name: "windows-1258", encoding: charmap.Windows1258, rarity: 13, languages: of("vi")},
	}
})

func (p *page) appendDecoded(text []rune, word []byte) []rune {
	if table, ok := p.encoding.(*charmap.Charmap); ok {
		for _, c := range word {
			text = append(text, table.DecodeByte(c))
		}
		return text
	}
	decoded, _ := p.encoding.NewDecoder().Bytes(word) // what it cannot decode becomes U+FFFD
	for len(decoded) > 0 {
		r, size := utf8.DecodeRune(decoded)
		text, decoded = append(text, r), decoded[size:]
	}
	return text
}

// isCommon reports whether a character is among the page's common ones.
func (p *page) isCommon(r rune) bool {
	code, _ := p.encoding.NewEncoder().String(string(r))
	isExtension := len(code) == 2 && code[1] < 0xA1 && p.lastCommon[1] >= 0xA1
	return len(code) == 2 && p.firstCommon <= code && code <= p.lastCommon && !isExtension
}
