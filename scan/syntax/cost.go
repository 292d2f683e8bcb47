package syntax

// A cost says how seldom beginners need an edit, on the scale of [Slip.Cost]. Repair takes
// the cheapest that works. These are variables only so that a test can change each, and see
// that its example in testdata/costs.txt then goes wrong.
var (
	// Adding a token.
	semicolonAtLineEndCost      = 10
	semicolonInLineCost         = 18
	wordBeforeLoneSemicolonCost = 10 // no one starts a line with ";"
	blockWordCost               = 16
	blockWordInLineCost         = 22 // such as begin and end
	otherWordCost               = 21
	commaOrCloserCost           = 13
	colonOrOpenerCost           = 15
	assignmentOrIndexCost       = 19
	dotOrArrowCost              = 21
	operatorCost                = 23 // all alike, since none is a better guess
	rareWordCost                = 30
	nameCost                    = 25
	otherTokenCost              = 28
	eachCloserCost              = 18 // of a row that closes all that is open
	semicolonBehindCost         = 2  // of a word that closes a block
	enclosingCost               = 18 // both words of a block

	// Dropping one.
	doubledCost          = 6
	doubledBracketCost   = 14 // the other one of a pair may as well be missing
	straySignCost        = 20
	strayWordCost        = 26
	strayOperandCost     = 30
	withItsSemicolonCost = -1 // of a word that closes a block

	// Putting one in place of another.
	respellingCost       = 5
	shortRespellingCost  = 13 // many a name is near to a short word
	twoWordsCost         = 7  // endif
	respacingCost        = 20 // total sum, ifcount
	reservedAsNameCost   = 27
	wordForWordCost      = 28
	signForSignCost      = 8   // besides the cost of adding the new one
	similarSignCost      = -10 // = for :=
	otherReplacementCost = 40
	swapCost             = 14

	// Reading a name as a macro that was not seen.
	macroAsLineCost     = 8  // it is spelled as one, and has a line to itself
	evidentMacroCost    = 11 // it is spelled as one
	plainMacroCost      = 17
	functionAsMacroCost = 30 // it is called as a function is

	// What is added for where an edit is, and for what it leads to.
	twoTokensBackCost   = 1  // for each two between it and the mistake
	openerAfterSignCost = 1  // a bracket more often opens a whole condition, or arguments
	joinedLinesCost     = 16 // a ";" is dropped, though the next line is indented alike
	slipAcrossLinesCost = 16 // a slip is typed in one go
	endingLineCost      = -4 // a slip puts a ";" at the end of a line
	wantedWordCost      = -4
	includedFileCost    = 16 // that has parsed to its end is changed
	macroBodyCost       = -8 // the mistake shows in a macro's own text, and is mended there
	macroArgumentCost   = 4
	penaltyCost         = 8  // for each line that is then wrongly indented, and each doubt
	tokenShortCost      = 4  // for each that the parse then falls short of the best edit's
	laterMistakeCost    = 30 // the most that is charged for those
	disagreementCost    = 24 // names or types disagree, as they do not after another edit
	leavingOpenCost     = 15 // all of several open blocks are closed at the mistake

	// The most that an edit may cost for a strategy to take it; see strategy.go.
	certainLimit        = 10
	slipLimit           = 13 // for each of two side by side
	likelyLimit         = 16
	plausibleLimit      = 24
	possibleLimit       = 35
	eachTokenGainedCost = 14

	// What advice needs; see advice.go.
	adviceLimit = 34
	clearLead   = 4
)
