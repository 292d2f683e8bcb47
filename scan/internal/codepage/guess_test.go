package codepage

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func encode(t *testing.T, name, text string) []byte {
	for _, p := range pages() {
		if data, err := p.encoding.NewEncoder().Bytes([]byte(text)); p.name == name && err == nil {
			return data
		}
	}
	t.Fatalf("%s cannot hold %s", name, text)
	return nil
}

func TestGuess(t *testing.T) {
	for name, texts := range map[string][]string{
		"windows-1252": {
			"é", "Š", "café €", "¿Qué número?", "Größe", "AÇÃO", "20°C, 5 µs, m²", "“don’t” – ±½", "'áéíóúÁÉÍÓÚ'", "äöüÄÖÜß",
			"'à','è','ì','ò','ù'", "Þórður", "áàã éê óõ", "Á É Í Ó Ú Ñ ¿ ¡", "a\u00A0b", "§§§§§§", "François Müller",
		},
		"windows-1250": {"Podaj liczbę całkowitą", "Zadejte počet čísel", "Kérem az első számot, köszönöm, előre"},
		"windows-1251": {"Введите число", `"\nСумма"`, "Середнє значення", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"},
		"windows-1253": {"Δώσε έναν αριθμό"},
		"windows-1254": {"Bir sayı giriniz, değer yanlış"},
		"windows-1255": {"הכנס מספר שלם"},
		"windows-1256": {"أدخل العدد الأول"},
		"windows-1257": {"Įveskite skaičių, kurį norite sudėti iš eilės"},
		"windows-874":  {"กรุณาใส่ตัวเลข"},
		"cp437":        {"╔════╗ ║ Menu ║", "╔ ═ ╗ ║ ╚ ╝", "┌ ─ ┐ │ └ ┘", "░░▒▒▓▓██"},
		"cp850":        {"Informe a opção, não o código"},
		"cp852":        {"Podaj liczbę całkowitą większą"},
		"cp866":        {"Введите число", "┌──────┐ │ Меню │"},
		"koi8-r":       {"Введите целое число"},
		"gbk":          {"请输入学生成绩", "冒泡排序"},
		"big5":         {"請輸入成績", "成功"},
		"shift_jis":    {"数を入力してください", "表示"},
		"cp949":        {"숫자를 입력하세요"},
	} {
		for _, text := range texts {
			data := encode(t, name, text)
			verdict := Guess(data, Clues{})
			if got, _ := verdict.Encoding.NewDecoder().Bytes(data); string(got) != text {
				t.Errorf("%s in %s is read as %s: %s", text, name, verdict.Page, got)
			}
		}
	}
}

func TestDoubt(t *testing.T) {
	if sure := Guess(encode(t, "windows-1251", "Введите число"), Clues{}); sure.Rival != "" {
		t.Errorf("a sentence is in doubt: %v", sure)
	}
	if unsure := Guess(encode(t, "windows-1251", "Да"), Clues{}); unsure.Rival == "" {
		t.Errorf("two letters are not: %v", unsure)
	}
}

func TestExpectedPageWinsUnlessTheTextIsClear(t *testing.T) {
	if got := Guess(encode(t, "windows-1251", "я"), Clues{Expected: charmap.Windows1251}); got.Page != "windows-1251" || got.Rival != "" {
		t.Errorf("one letter: %v", got)
	}
	if got := Guess(encode(t, "cp866", "Введите целое число"), Clues{Expected: charmap.Windows1251}); got.Page != "cp866" {
		t.Errorf("a sentence: %v", got)
	}
}

func TestSignsOfDOS(t *testing.T) {
	for _, c := range []struct {
		page, text string
		signs      int
		want       string // with a ? if it is unsure
	}{
		{"cp437", "'│'", 1, "cp437?"}, {"cp437", "'■'", 1, "cp437?"}, {"cp437", "'█'", 2, "cp437"}, {"cp437", "'░'", 2, "cp437?"},
		{"cp437", "'│ Name │'", 1, "cp437?"}, {"cp437", "'╔', '═'", 2, "cp437?"}, {"cp437", "'■ Quit'", 1, "cp437?"},
		{"windows-1252", "'þ'", 0, "windows-1252"}, {"windows-1252", "t, '°'", 1, "windows-1252?"},
		{"windows-1252", "'É par'", 1, "windows-1252"}, {"windows-1252", "'É par'", 2, "windows-1252?"},
		{"windows-1252", "i, 'º valor'", 1, "windows-1252"}, {"windows-1252", "'90°'", 1, "windows-1252"},
		{"windows-1252", "'café'", 2, "windows-1252"}, {"windows-1252", "x, '³ = '", 1, "windows-1252?"},
		{"windows-1251", "'ВЫХОД', 'ДА'", 1, "windows-1251?"},
	} {
		verdict := Guess(encode(t, c.page, c.text), Clues{DOSSigns: c.signs})
		if page, isUnsure := strings.CutSuffix(c.want, "?"); verdict.Page != page || isUnsure != (verdict.Rival != "") {
			t.Errorf("%s with %d signs: got %s or else %q, want %s", c.text, c.signs, verdict.Page, verdict.Rival, c.want)
		}
	}
}

func FuzzGuess(f *testing.F) {
	f.Add([]byte("a\xE9\x95\\ \xC9\xCD\xBB"))
	f.Fuzz(func(t *testing.T, text []byte) {
		if verdict := Guess(text, Clues{DOSSigns: len(text) % 3}); verdict.Encoding == nil || verdict.Rival == verdict.Page {
			t.Errorf("got %v", verdict)
		}
	})
}
