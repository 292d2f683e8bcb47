package token

// Operators and punctuation of all languages. They are named for their shape,
// since their meaning varies: "/=" compares in Ada and divides in C.
const (
	LParen              Kind = firstOperator + iota // (
	RParen                                          // )
	LBracket                                        // [
	RBracket                                        // ]
	LBrace                                          // {
	RBrace                                          // }
	Comma                                           // ,
	Semicolon                                       // ;
	Colon                                           // :
	Dot                                             // .
	Plus                                            // +
	Minus                                           // -
	Star                                            // *
	Slash                                           // /
	Percent                                         // %
	Equal                                           // =
	Less                                            // <
	Greater                                         // >
	Caret                                           // ^
	At                                              // @
	Amp                                             // &
	Bar                                             // |
	Bang                                            // !
	Tilde                                           // ~
	Question                                        // ?
	Hash                                            // #
	Dollar                                          // $
	Backslash                                       // \
	Tick                                            // '
	DotDot                                          // ..
	Ellipsis                                        // ...
	ColonEqual                                      // :=
	ColonColon                                      // ::
	LessEqual                                       // <=
	GreaterEqual                                    // >=
	LessGreater                                     // <>
	GreaterLess                                     // ><
	LessLess                                        // <<
	GreaterGreater                                  // >>
	EqualEqual                                      // ==
	EqualGreater                                    // =>
	BangEqual                                       // !=
	MinusGreater                                    // ->
	PlusPlus                                        // ++
	MinusMinus                                      // --
	StarStar                                        // **
	AmpAmp                                          // &&
	BarBar                                          // ||
	HashHash                                        // ##
	PlusEqual                                       // +=
	MinusEqual                                      // -=
	StarEqual                                       // *=
	SlashEqual                                      // /=
	PercentEqual                                    // %=
	AmpEqual                                        // &=
	BarEqual                                        // |=
	CaretEqual                                      // ^=
	LessLessEqual                                   // <<=
	GreaterGreaterEqual                             // >>=
	QuestionDot                                     // ?.
	QuestionQuestion                                // ??
	QuestionBracket                                 // ?[
	HashHashHash                                    // ###
)

var operatorSpellings = [...]string{
	LParen - firstOperator:              "(",
	RParen - firstOperator:              ")",
	LBracket - firstOperator:            "[",
	RBracket - firstOperator:            "]",
	LBrace - firstOperator:              "{",
	RBrace - firstOperator:              "}",
	Comma - firstOperator:               ",",
	Semicolon - firstOperator:           ";",
	Colon - firstOperator:               ":",
	Dot - firstOperator:                 ".",
	Plus - firstOperator:                "+",
	Minus - firstOperator:               "-",
	Star - firstOperator:                "*",
	Slash - firstOperator:               "/",
	Percent - firstOperator:             "%",
	Equal - firstOperator:               "=",
	Less - firstOperator:                "<",
	Greater - firstOperator:             ">",
	Caret - firstOperator:               "^",
	At - firstOperator:                  "@",
	Amp - firstOperator:                 "&",
	Bar - firstOperator:                 "|",
	Bang - firstOperator:                "!",
	Tilde - firstOperator:               "~",
	Question - firstOperator:            "?",
	Hash - firstOperator:                "#",
	Dollar - firstOperator:              "$",
	Backslash - firstOperator:           "\\",
	Tick - firstOperator:                "'",
	DotDot - firstOperator:              "..",
	Ellipsis - firstOperator:            "...",
	ColonEqual - firstOperator:          ":=",
	ColonColon - firstOperator:          "::",
	LessEqual - firstOperator:           "<=",
	GreaterEqual - firstOperator:        ">=",
	LessGreater - firstOperator:         "<>",
	GreaterLess - firstOperator:         "><",
	LessLess - firstOperator:            "<<",
	GreaterGreater - firstOperator:      ">>",
	EqualEqual - firstOperator:          "==",
	EqualGreater - firstOperator:        "=>",
	BangEqual - firstOperator:           "!=",
	MinusGreater - firstOperator:        "->",
	PlusPlus - firstOperator:            "++",
	MinusMinus - firstOperator:          "--",
	StarStar - firstOperator:            "**",
	AmpAmp - firstOperator:              "&&",
	BarBar - firstOperator:              "||",
	HashHash - firstOperator:            "##",
	PlusEqual - firstOperator:           "+=",
	MinusEqual - firstOperator:          "-=",
	StarEqual - firstOperator:           "*=",
	SlashEqual - firstOperator:          "/=",
	PercentEqual - firstOperator:        "%=",
	AmpEqual - firstOperator:            "&=",
	BarEqual - firstOperator:            "|=",
	CaretEqual - firstOperator:          "^=",
	LessLessEqual - firstOperator:       "<<=",
	GreaterGreaterEqual - firstOperator: ">>=",
	QuestionDot - firstOperator:         "?.",
	QuestionQuestion - firstOperator:    "??",
	QuestionBracket - firstOperator:     "?[",
	HashHashHash - firstOperator:        "###",
}
