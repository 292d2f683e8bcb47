package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/tokdump/tokdump/scan/internal/codepage"
)

// markup matches a placeholder, or the sign of a menu's hot key.
var markup = regexp.MustCompile(`%[-\d$.*]*[lz]*[a-zA-Z]|[_&]`)

// readWords counts the uses of each word of a language that is not ASCII.
func readWords(folder, language string) (map[string]int, error) {
	paths, _ := filepath.Glob(filepath.Join(folder, language, "LC_MESSAGES", "*.mo"))
	words := map[string]int{}
	for _, path := range paths {
		if name := filepath.Base(path); name == "coreutils.mo" || strings.HasPrefix(name, "iso_") {
			continue // the second are lists of foreign names
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		for _, message := range translations(data) {
			addWords(words, markup.ReplaceAllString(message, ""), language)
		}
	}
	if len(words) < 200 {
		return nil, fmt.Errorf("%s has too few messages for %s", folder, language)
	}
	return words, nil
}

func addWords(words map[string]int, message, language string) {
	switch language {
	case "vi":
		message = splitTones(message)
	case "ro": // the old pages have cedillas for its commas
		message = strings.NewReplacer("ș", "ş", "ț", "ţ", "Ș", "Ş", "Ț", "Ţ").Replace(message)
	}
	for word := range strings.FieldsFuncSeq(message, func(r rune) bool { return codepage.Letter(r) == 0 }) {
		if utf8.RuneCountInString(word) < len(word) {
			words[word]++
		}
	}
}

// translations reads a little-endian .mo file, and keeps the messages in UTF-8.
func translations(data []byte) (messages []string) {
	number := func(offset uint32) uint32 { return binary.LittleEndian.Uint32(data[offset:]) }
	if len(data) < 20 || number(0) != 0x950412DE {
		return nil
	}
	for i := uint32(1); i < number(8); i++ { // the first is the catalogue's heading
		entry := number(16) + 8*i
		if message := data[number(entry+4):][:number(entry)]; utf8.Valid(message) {
			messages = append(messages, string(message))
		}
	}
	return messages
}

// splitTones writes Vietnamese as Windows-1258 does: a tone is a mark after its
// vowel, but for the few pairs that the page has whole.
func splitTones(text string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		parts := norm.NFD.String(string(r))
		i := strings.IndexAny(parts, "\u0300\u0301\u0303\u0309\u0323")
		if i < 0 || strings.ContainsRune("àáèéíóùúÀÁÈÉÍÓÙÚ", r) {
			out.WriteRune(r)
		} else {
			out.WriteString(norm.NFC.String(parts[:i]+parts[i+2:]) + parts[i:i+2])
		}
	}
	return out.String()
}
