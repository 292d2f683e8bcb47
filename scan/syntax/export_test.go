package syntax

import (
	"reflect"
	"runtime"
	"slices"
	"strings"
)

// Costs lets a test change each of them.
var Costs = map[string]*int{
	"semicolonAtLineEndCost": &semicolonAtLineEndCost, "semicolonInLineCost": &semicolonInLineCost, "wordBeforeLoneSemicolonCost": &wordBeforeLoneSemicolonCost,
	"blockWordCost": &blockWordCost, "blockWordInLineCost": &blockWordInLineCost, "otherWordCost": &otherWordCost,
	"commaOrCloserCost": &commaOrCloserCost, "colonOrOpenerCost": &colonOrOpenerCost, "assignmentOrIndexCost": &assignmentOrIndexCost,
	"dotOrArrowCost": &dotOrArrowCost, "operatorCost": &operatorCost, "rareWordCost": &rareWordCost,
	"nameCost": &nameCost, "otherTokenCost": &otherTokenCost, "eachCloserCost": &eachCloserCost,
	"semicolonBehindCost": &semicolonBehindCost, "enclosingCost": &enclosingCost, "doubledCost": &doubledCost,
	"doubledBracketCost": &doubledBracketCost, "straySignCost": &straySignCost, "strayWordCost": &strayWordCost,
	"strayOperandCost": &strayOperandCost, "withItsSemicolonCost": &withItsSemicolonCost, "respellingCost": &respellingCost,
	"shortRespellingCost": &shortRespellingCost, "twoWordsCost": &twoWordsCost, "reservedAsNameCost": &reservedAsNameCost,
	"wordForWordCost": &wordForWordCost, "signForSignCost": &signForSignCost, "similarSignCost": &similarSignCost,
	"otherReplacementCost": &otherReplacementCost, "swapCost": &swapCost, "twoTokensBackCost": &twoTokensBackCost,
	"openerAfterSignCost": &openerAfterSignCost, "joinedLinesCost": &joinedLinesCost, "slipAcrossLinesCost": &slipAcrossLinesCost,
	"endingLineCost": &endingLineCost, "wantedWordCost": &wantedWordCost, "includedFileCost": &includedFileCost,
	"macroBodyCost": &macroBodyCost, "macroArgumentCost": &macroArgumentCost, "penaltyCost": &penaltyCost,
	"tokenShortCost": &tokenShortCost, "laterMistakeCost": &laterMistakeCost, "respacingCost": &respacingCost, "disagreementCost": &disagreementCost, "leavingOpenCost": &leavingOpenCost,
	"certainLimit": &certainLimit, "slipLimit": &slipLimit, "likelyLimit": &likelyLimit,
	"plausibleLimit": &plausibleLimit, "possibleLimit": &possibleLimit, "eachTokenGainedCost": &eachTokenGainedCost,
	"macroAsLineCost": &macroAsLineCost, "evidentMacroCost": &evidentMacroCost, "plainMacroCost": &plainMacroCost, "functionAsMacroCost": &functionAsMacroCost,
	"adviceLimit": &adviceLimit, "clearLead": &clearLead,
}

// Strategies returns their names, in order.
func Strategies() (names []string) {
	for _, strategy := range strategies {
		name := runtime.FuncForPC(reflect.ValueOf(strategy).Pointer()).Name()
		names = append(names, name[strings.LastIndexByte(name, '.')+1:])
	}
	return names
}

// Change gives a cost another value, or leaves a strategy out, until restore is called.
func Change(name string, value int) (restore func()) {
	if cost := Costs[name]; cost != nil {
		usual := *cost
		*cost = value
		return func() { *cost = usual }
	}
	usual, i := strategies, slices.Index(Strategies(), name)
	strategies = slices.Delete(slices.Clone(usual), i, i+1)
	return func() { strategies = usual }
}
