package ada

import "github.com/tokdump/tokdump/langs/ada/internal/word"

// The reserved words (RM 2.9). Each edition has those of the ones before it.
const (
	// Ada 83.

	Abort     = word.Abort
	Abs       = word.Abs
	Accept    = word.Accept
	Access    = word.Access
	All       = word.All
	And       = word.And
	Array     = word.Array
	At        = word.At
	Begin     = word.Begin
	Body      = word.Body
	Case      = word.Case
	Constant  = word.Constant
	Declare   = word.Declare
	Delay     = word.Delay
	Delta     = word.Delta
	Digits    = word.Digits
	Do        = word.Do
	Else      = word.Else
	Elsif     = word.Elsif
	End       = word.End
	Entry     = word.Entry
	Exception = word.Exception
	Exit      = word.Exit
	For       = word.For
	Function  = word.Function
	Generic   = word.Generic
	Goto      = word.Goto
	If        = word.If
	In        = word.In
	Is        = word.Is
	Limited   = word.Limited
	Loop      = word.Loop
	Mod       = word.Mod
	New       = word.New
	Not       = word.Not
	Null      = word.Null
	Of        = word.Of
	Or        = word.Or
	Others    = word.Others
	Out       = word.Out
	Package   = word.Package
	Pragma    = word.Pragma
	Private   = word.Private
	Procedure = word.Procedure
	Raise     = word.Raise
	Range     = word.Range
	Record    = word.Record
	Rem       = word.Rem
	Renames   = word.Renames
	Return    = word.Return
	Reverse   = word.Reverse
	Select    = word.Select
	Separate  = word.Separate
	Subtype   = word.Subtype
	Task      = word.Task
	Terminate = word.Terminate
	Then      = word.Then
	Type      = word.Type
	Use       = word.Use
	When      = word.When
	While     = word.While
	With      = word.With
	Xor       = word.Xor

	// Ada 95.

	Abstract  = word.Abstract
	Aliased   = word.Aliased
	Protected = word.Protected
	Requeue   = word.Requeue
	Tagged    = word.Tagged
	Until     = word.Until

	// Ada 2005.

	Interface    = word.Interface
	Overriding   = word.Overriding
	Synchronized = word.Synchronized

	// Ada 2012.

	Some = word.Some

	// Ada 2022.

	Parallel = word.Parallel
)
